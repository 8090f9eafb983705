import { buffer } from "node:stream/consumers";
import { UsageError } from "../errors.ts";
import { inline } from "../runs/stored-text.ts";
import { toText } from "./load-runnable.ts";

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

/** What the run is to do. It is empty when neither option was given. */
export async function readRequest({
  prompt,
  input,
}: RunOptions): Promise<{ prompt?: string; input?: unknown }> {
  const given = prompt ?? input;
  if (given === undefined) return {};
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

export function readAnswers(pairs: string[] = []): Map<string, unknown> {
  const answers = new Map<string, unknown>();
  for (const pair of pairs) {
    const [, id, value] = /^(.+?)=(.*)$/s.exec(pair) ?? [];
    if (id === undefined || value === undefined)
      throw new UsageError(
        `--answer takes id=value, such as approve=true. It got "${inline(pair)}".`,
      );
    if (answers.has(id)) throw new UsageError(`"${inline(id)}" is answered twice.`);
    answers.set(id, jsonOrText(value));
  }
  return answers;
}

export function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
