import { createHash } from "node:crypto";
import type { LogKey, LogMetadata } from "@funkai/agents";

/** PostgreSQL holds neither NUL nor half a surrogate pair. JSON's escapes hold both. */
export function escape(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

export function unescape(text: string): string {
  return JSON.parse(`"${text}"`) as string;
}

/** An id can be longer than an index entry may be. */
export function hashOf({ kind, id }: LogKey): Buffer {
  return createHash("sha256")
    .update(JSON.stringify([kind, id]))
    .digest();
}

export function runKey(id: string): Buffer {
  return hashOf({ kind: "run", id });
}

export function toJsonb(metadata: LogMetadata): string {
  return JSON.stringify(mapText(metadata, escape));
}

export function fromJsonb(metadata: LogMetadata): LogMetadata {
  return mapText(metadata, unescape);
}

/** Records as one text, a line each. */
export function toLines(records: readonly string[]): string {
  if (records.some((record) => record === "" || record.includes("\n"))) {
    throw new TypeError("A record must be a string that holds one line of JSON.");
  }
  const lines = records.join("\n");
  return lines.isWellFormed() ? lines : lines.replace(/\p{Surrogate}/gu, escape);
}

function mapText(metadata: LogMetadata, change: (text: string) => string): LogMetadata {
  return Object.fromEntries(
    Object.entries(metadata).map(([name, value]) => [
      change(name),
      typeof value === "string" ? change(value) : value,
    ]),
  );
}
