import { buffer } from "node:stream/consumers";
import type { Pending } from "@funkai/agents";
import { UsageError } from "../errors.ts";
import { inline } from "../runs/stored-text.ts";
import { toText } from "../to-text.ts";

export interface RunOptions {
  prompt?: string;
  input?: string;
  agent?: string;
  store?: string;
  runId?: string;
  resume?: string;
  answer?: string[];
  json?: boolean;
}

/** What the run is to do. Nothing, when neither option was given. */
export async function readRequest({
  prompt,
  input,
}: RunOptions): Promise<{ prompt: string } | { input: unknown } | undefined> {
  const given = prompt ?? input;
  if (given === undefined) return undefined;
  const text = given === "-" ? toText(await buffer(process.stdin), "stdin") : given;
  const option = prompt === undefined ? "--input" : "--prompt";
  if (text.trim() === "") throw new UsageError(`${option} is empty.`);
  if (prompt !== undefined) return { prompt: text };
  try {
    return { input: JSON.parse(text) };
  } catch (error) {
    throw new UsageError(
      `--input is not JSON: ${inline((error as Error).message)}`,
      `Quote it, as in --input '{"city":"Porto"}', or read a file with --input - < input.json. For text, use --prompt.`,
    );
  }
}

/** The text of each answer, by its id. */
export function readAnswers(pairs: string[] = []): Map<string, string> {
  const answers = new Map<string, string>();
  for (const pair of pairs) {
    const [, id, value] = /^(.+?)=(.*)$/s.exec(pair) ?? [];
    if (id === undefined || value === undefined)
      throw new UsageError(
        `--answer takes id=value, such as approve=true. It got "${inline(pair)}".`,
      );
    if (answers.has(id)) throw new UsageError(`"${inline(id)}" is answered twice.`);
    answers.set(id, value);
  }
  return answers;
}

/** A question that takes text gets text, even when that looks like a number. */
export function toAnswer(text: string, pending: Pending | undefined): unknown {
  const value = jsonOrText(text);
  const takesText = pending?.kind === "ask" && pending.schema?.type === "string";
  return takesText && typeof value !== "string" ? text : value;
}

export function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
