import { camelCase, pathOf } from "../../names.ts";
import type { PromptFile } from "../parse.ts";

/** No two prompts may share a place in the registry, and no prompt may stand where a group does. */
export function checkClashes(prompts: PromptFile[]): void {
  const places = new Map<string, PromptFile>();
  const groups = new Map<string, PromptFile>();
  // A file whose frontmatter cannot be read has no known place.
  for (const prompt of prompts.filter(({ schema }) => schema !== "broken")) {
    const keys = pathOf(prompt).map(camelCase);
    for (let length = 1; length < keys.length; length++)
      groups.set(keys.slice(0, length).join("."), prompt);
    const place = keys.join(".");
    const first = places.get(place);
    if (first) report(prompt, `prompts.${place} is already the prompt in ${first.source.file}.`);
    else places.set(place, prompt);
  }
  for (const [place, prompt] of places) {
    const member = groups.get(place);
    if (member) report(prompt, `prompts.${place} is also a group, in ${member.source.file}.`);
  }
}

function report({ source, nameRange }: PromptFile, message: string): void {
  source.report("path-clash", nameRange, message, 'Give one of them another "name" or "group".');
}
