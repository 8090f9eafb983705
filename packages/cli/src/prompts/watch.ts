import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { CliError, isSystemError } from "../errors.ts";
import { printError } from "../output.ts";
import { discover, type SourceOptions } from "./pipeline/discover.ts";

const MIN_PAUSE_MS = 200;
const MAX_PAUSE_MS = 2000;

/** The pause is this many times as long as a look, which keeps a large project from holding a core. */
const PAUSE_FACTOR = 20;

/**
 * Runs `build` now and after every change, until the process is ended. It polls, because file
 * events miss mounted volumes, and on Linux need a handle for every folder in node_modules.
 */
export async function watch(options: SourceOptions, build: () => void): Promise<never> {
  let built: string | undefined;
  for (;;) {
    const start = performance.now();
    const state = snapshot(options);
    const pause = (performance.now() - start) * PAUSE_FACTOR;
    if (state !== built) {
      built = state;
      try {
        build();
      } catch (error) {
        printError(expected(error));
      }
    }
    await setTimeout(Math.min(Math.max(pause, MIN_PAUSE_MS), MAX_PAUSE_MS));
  }
}

/** Changes whenever a source is added, removed or saved. */
function snapshot(options: SourceOptions): string {
  try {
    const { prompts, partials } = discover(options);
    return [...prompts, ...partials.values()]
      .map((path) => {
        const { size, mtimeMs, ctimeMs } = statSync(path);
        return `${path} ${size} ${mtimeMs} ${ctimeMs}`;
      })
      .join("\n");
  } catch (error) {
    return expected(error).message;
  }
}

function expected(error: unknown): Error {
  if (error instanceof CliError || isSystemError(error)) return error;
  throw error;
}
