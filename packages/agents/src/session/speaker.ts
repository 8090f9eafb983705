import { reachableFrom } from "../agent/handoff.ts";
import type { Runnable } from "../runnable/runnable.ts";
import type { Turns } from "./turns.ts";

/** The agent that the conversation was last handed to, or else the one that the session was opened with. */
export function speaker({ runnable, state }: Turns): Runnable {
  for (const each of reachableFrom(runnable)) {
    if (each.name === (state.agent ?? runnable.name)) return each;
  }
  return runnable;
}
