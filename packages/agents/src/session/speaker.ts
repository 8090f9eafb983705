import { type Handoff, targetOf } from "../agent/handoff.ts";
import { type Origin, ORIGIN } from "../runnable/create-runnable.ts";
import type { Runnable } from "../runnable/runnable.ts";
import type { Turns } from "./turns.ts";

/** The agent that the conversation was last handed to, or else the one that the session was opened with. */
export function speaker({ runnable, state }: Turns): Runnable {
  const reachable = new Set([runnable]);
  for (const each of reachable) {
    if (each.name === (state.agent ?? runnable.name)) return each;
    const { handoffs = {} } = ((each as { [ORIGIN]?: Origin })[ORIGIN]?.config ?? {}) as {
      handoffs?: Record<string, Handoff>;
    };
    for (const [name, handoff] of Object.entries(handoffs)) reachable.add(targetOf(handoff, name));
  }
  return runnable;
}
