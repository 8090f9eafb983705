import { inspect } from "node:util";

// What a store holds came from users and models. Control characters could drive the terminal, and
// those that change the direction of text could make it read as something else.
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;

/** Stored text as one line, with whatever is unsafe shown as its escape. */
export function inline(text: unknown): string {
  return String(text).replace(UNSAFE, escape);
}

/** A message as one line, with spaces for its line breaks. */
export function oneLine(message: string): string {
  return inline(message.trim().replace(/\s*\n\s*/g, " "));
}

/** A word that a POSIX shell reads back as `text`. */
export function quoted(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${inline(text).replaceAll("'", `'\\''`)}'`;
}

/** Text whose line breaks are kept. */
export function lines(text: string): string[] {
  return text.split(/\r?\n/).map((line) => inline(line.replaceAll("\t", "  ")));
}

/** Any stored value, indented so that it cannot pose as the command's own output. */
export function block(value: unknown): string {
  const text = typeof value === "string" ? value : inspect(value, { depth: 8, breakLength: 100 });
  return lines(text)
    .map((line) => `  ${line}`.trimEnd())
    .join("\n");
}

/** Any stored value as JSON, with a plain form for each type that JSON lacks. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(plain(value, new Set()) ?? null, null, 2);
  return json.replace(UNSAFE, (character) => (character === "\n" ? character : escape(character)));
}

function plain(value: unknown, around: Set<unknown>): unknown {
  if (typeof value === "bigint" || value instanceof RegExp || value instanceof URLSearchParams)
    return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof ArrayBuffer) return Buffer.from(value).toString("base64");
  if (ArrayBuffer.isView(value))
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("base64");
  if (around.has(value)) return "[circular]";
  around.add(value);
  const copy = withParts(ownForm(value), (part) => plain(part, around));
  around.delete(value);
  return copy;
}

/** Dates and URLs, and classes such as those for decimals, know their own. */
function ownForm(value: object): unknown {
  if (value instanceof Error)
    return { name: value.name, message: value.message, ...(value as object) };
  return "toJSON" in value && typeof value.toJSON === "function" ? value.toJSON() : value;
}

function withParts(value: unknown, change: (part: unknown) => unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value) || value instanceof Map || value instanceof Set)
    return Array.from(value as Iterable<unknown>, change);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, change(part)]));
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
