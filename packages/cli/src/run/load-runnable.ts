import { readFileSync, statSync } from "node:fs";
import { parseEnv } from "node:util";
import type { Runnable } from "@funkai/agents";
import { decode } from "@funkai/prompts/internal";
import { CliError } from "../errors.ts";
import { findRunnable } from "../find-runnable.ts";
import { loadModule } from "../load-module.ts";

/** Loads the working folder's `.env`, which never replaces a variable that is set, and then the file. */
export async function loadRunnable(file: string, name: string | undefined): Promise<Runnable> {
  // Python's virtual environments are folders of that name.
  if (statSync(".env", { throwIfNoEntry: false })?.isDirectory() === false) {
    const text = toText(readFileSync(".env"), ".env").replace(/\r\n?/g, "\n");
    for (const [key, value] of Object.entries(parseEnv(text))) process.env[key] ??= value;
  }
  return findRunnable(await loadModule(file), file, name);
}

/** Takes UTF-8 and the UTF-16 that PowerShell writes, and refuses to guess at anything else. */
export function toText(bytes: Uint8Array, source: string): string {
  const { text, problem } = decode(bytes);
  if (problem) throw new CliError(`${source}: ${problem.message}`);
  return text;
}
