import { decode } from "@funkai/prompts/internal";
import { CliError } from "./errors.ts";

/** Takes UTF-8 and the UTF-16 that PowerShell writes, and refuses to guess at anything else. */
export function toText(bytes: Uint8Array, source: string): string {
  const { text, problem } = decode(bytes);
  if (problem) throw new CliError(`${source}: ${problem.message}`);
  return text;
}
