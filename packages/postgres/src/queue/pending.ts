import type { Pending, RunStatus } from "@funkai/agents";

type Child = Extract<Pending, { kind: "child" }>;

/** The opposite of `hasEnded`, as a condition on a run's row. */
export const IS_LIVE = "metadata ->> 'status' IN ('queued', 'running', 'paused')";

export function hasEnded(status: unknown): boolean {
  return (["finished", "failed", "cancelled"] satisfies RunStatus[] as unknown[]).includes(status);
}

/** What takes an answer. */
export function questionsIn(pending: readonly Pending[]): Pending[] {
  return pending.filter(({ kind }) => kind !== "sleep" && kind !== "child");
}

/** The run's own child inside which `id` lies, if any. */
export function childAround(pending: readonly Pending[], id: string): Child | undefined {
  // A child is listed before whatever is pending inside it.
  return pending.find((each): each is Child => each.kind === "child" && isInside(each, id));
}

/** Whether some child is at work, so that questions may yet come without any answer being given. */
export function isStirring(pending: readonly Pending[]): boolean {
  return pending.some(
    (each, index) => each.kind === "child" && !isInside(each, pending[index + 1]?.id ?? ""),
  );
}

function isInside(step: Pending, id: string): boolean {
  return id.startsWith(`${step.id}/`);
}
