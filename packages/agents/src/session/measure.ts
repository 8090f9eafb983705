import { sumBy } from "es-toolkit";
import { toText } from "../run/json.ts";
import type { Message } from "../runnable/runnable.ts";

/** About right for English and code. No tokenizer is used. */
export const CHARACTERS_PER_TOKEN = 4;

/** What an image or a file is counted as, whatever its size in bytes. */
const TOKENS_PER_FILE = 1000;

export function tokensIn(messages: readonly Message[]): number {
  return sumBy(messages, (message) => {
    const pieces = piecesOf(message);
    const files = pieces.filter((piece) => piece === undefined).length;
    return (
      Math.ceil(sumBy(pieces, (piece) => piece?.length ?? 0) / CHARACTERS_PER_TOKEN) +
      files * TOKENS_PER_FILE
    );
  });
}

/** The parts of a message as text, with `undefined` for each image or file. */
export function piecesOf({ content }: Message): (string | undefined)[] {
  if (typeof content === "string") return [content];
  return content.flatMap((part) => {
    if (part.type === "text" || part.type === "reasoning") return part.text;
    if (part.type === "tool-call") return `${part.toolName}(${toText(part.input)})`;
    if (part.type !== "tool-result")
      return part.type === "image" || part.type.endsWith("file") ? undefined : [];
    const { output } = part;
    if (output.type === "content")
      return output.value.map((each) => (each.type === "text" ? each.text : undefined));
    return output.type === "execution-denied" ? (output.reason ?? "") : toText(output.value);
  });
}

/** Where the exchange that holds a message begins: for a tool's result, at its call. */
export function startOfExchange(messages: readonly Message[], index: number): number {
  let start = index;
  while (start > 0 && messages[start]?.role === "tool") start--;
  return start;
}
