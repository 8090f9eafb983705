import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Runnable } from "@funkai/agents";
import { durable, tempDir } from "../support.ts";

export const STORE_FILES = ["runs.db", "snapshot.json"];

/** Gives a function that runs a scenario's `generate` or `resume` in a new process, on the built package. */
export function inProcesses(scenario: URL, file: string) {
  const path = join(tempDir(), file);
  const call = async (method: string, call: object) => {
    const args = [
      join(import.meta.dirname, "child.ts"),
      JSON.stringify({ scenario, path, method, call }),
    ];
    return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
  };
  return { path, call };
}

/** Runs to the end one step at a time, approving all that is asked. */
export async function stepThrough(runnable: Runnable) {
  const stored = durable(runnable, "generate", "Go");
  let result = await stored.start({ pauseAfter: 1 });
  let pauses = 0;
  for (; !result.ok && result.error.code === "PAUSED"; pauses++) {
    const answers = Object.fromEntries(result.pending.map(({ id }) => [id, true]));
    result = await stored.resume(answers, { pauseAfter: 1 });
  }
  return { result, pauses, store: stored.store };
}
