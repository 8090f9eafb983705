import type { JSONValue } from "ai";

/** A value as a model or a browser can take it. Throws on a cycle. */
export function toJson(value: unknown): JSONValue {
  return JSON.parse(toJsonText(value)) as JSONValue;
}

/** Like `toJson`, for display: what cannot be converted becomes a note. */
export function toJsonOrNote(value: unknown): JSONValue {
  try {
    return toJson(value);
  } catch {
    return "[a value that has no JSON form]";
  }
}

/** Text as it is, and anything else as JSON. */
export function toText(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(toJsonOrNote(value));
}

function toJsonText(value: unknown): string {
  return JSON.stringify(value, replace) ?? "null";
}

function replace(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return value.toString();
  if (typeof value !== "object") return value;
  if (value instanceof Set) return [...value];
  if (value instanceof Map) {
    return [...value.keys()].every((key) => typeof key === "string")
      ? Object.fromEntries(value)
      : [...value];
  }
  return value instanceof Error ? { name: value.name, message: value.message } : value;
}
