import { confirm, isCancel, select, text } from "@clack/prompts";
import type { Pending } from "@funkai/agents";
import { inline, toJson } from "../runs/stored-text.ts";
import { jsonOrText } from "./request.ts";

export type Question = Exclude<Pending, { kind: "sleep" | "child" }>;

/** Puts a question to the person at the terminal. Gives `undefined` if they press Ctrl-C. */
export async function ask(pending: Question, signal: AbortSignal): Promise<unknown> {
  const answer = await prompt(pending, { output: process.stderr, signal });
  return isCancel(answer) ? undefined : answer;
}

async function prompt(
  pending: Question,
  io: { output: NodeJS.WriteStream; signal: AbortSignal },
): Promise<unknown> {
  const details = pending.kind === "ask" ? "" : `\n${toJson(pending.input)}`;
  const message = inline(pending.question) + details;
  const schema = pending.kind === "ask" ? pending.schema : {};
  if (pending.kind === "approval" || schema?.type === "boolean")
    return confirm({ ...io, message, initialValue: false });
  if (Array.isArray(schema?.enum)) {
    const options = (schema.enum as string[]).map((value) => ({ value, label: inline(value) }));
    return select({ ...io, message, options });
  }
  if (schema === undefined || schema.type === "string") return text({ ...io, message });

  const wanted = WANTED[schema.type as string];
  const validate = (given = ""): string | undefined =>
    wanted === undefined || wanted.fits(jsonOrText(given)) ? undefined : `Give ${wanted.form}.`;
  const typed = await text({ ...io, message, validate });
  return isCancel(typed) ? typed : jsonOrText(typed);
}

// A refused answer fails its step, so the usual slips are caught while it can still be retyped.
const WANTED: Record<string, { form: string; fits(value: unknown): boolean }> = {
  number: { form: "a number", fits: Number.isFinite },
  integer: { form: "a whole number", fits: Number.isInteger },
  array: { form: "a list, as JSON", fits: Array.isArray },
  object: { form: "an object, as JSON", fits: (value) => value?.constructor === Object },
};
