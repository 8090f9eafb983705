import type { Model } from "../index.ts";

/** As the `model` of a member or a role: use the model of whichever team calls it. */
export function inherit(): Model {
  throw new Error(
    "`inherit` has no model outside a team. Add the agent to one, or give the call a `model`.",
  );
}

/** The overrides that lend `model` to an agent or team which inherits one. */
export function lend(model: unknown, to: object): object {
  return "model" in to && to.model === inherit ? { model } : {};
}
