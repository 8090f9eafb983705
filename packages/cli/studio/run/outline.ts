import type { Row } from "../../src/studio/protocol.ts";

export type Order = "tree" | "slowest" | "costliest" | "failed";

/** A row, and its place in the tree. */
export interface Step extends Row {
  parent: Step | undefined;
  hasChildren: boolean;
}

export function toSteps(rows: Row[]): Step[] {
  const above: Step[] = [];
  return rows.map((row, index) => {
    const hasChildren = (rows[index + 1]?.depth ?? 0) > row.depth;
    return (above[row.depth] = { ...row, parent: above[row.depth - 1], hasChildren });
  });
}

/** The steps to draw. Every order but `tree` is flat, and lists the innermost steps that explain it. */
export function arrange(
  steps: Step[],
  order: Order,
  search: string,
  closed: ReadonlySet<string>,
): Step[] {
  const text = search.trim().toLowerCase();
  const matches = ({ path, label, type }: Step): boolean =>
    `${path} ${label} ${type}`.toLowerCase().includes(text);
  const found = text === "" ? steps : steps.filter(matches);
  if (order === "failed") return found.filter(({ state }) => state === "failed");
  if (order === "costliest") {
    const calls = found.filter(({ type }) => type === "model");
    return calls.toSorted(
      (a, b) => (b.usd ?? 0) - (a.usd ?? 0) || (b.tokens ?? 0) - (a.tokens ?? 0),
    );
  }
  if (order === "slowest") {
    const took = ({ start, end = start }: Step): number => end - start;
    const ended = found.filter(({ hasChildren, end }) => !hasChildren && end !== undefined);
    return ended.toSorted((a, b) => took(b) - took(a));
  }

  const kept =
    text === "" ? undefined : new Set(found.flatMap((step) => [step, ...ancestorsOf(step)]));
  let closedAt = Infinity;
  return steps.filter((step) => {
    if (step.depth > closedAt) return false;
    closedAt = closed.has(step.path) ? step.depth : Infinity;
    return kept?.has(step) ?? true;
  });
}

export function ancestorsOf({ parent }: Step): Step[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** The steps where a failure began: those that failed with nothing failed directly inside them. */
export function causesIn(steps: Step[]): Step[] {
  const failed = steps.filter(({ state }) => state === "failed");
  const around = new Set(failed.map(({ parent }) => parent));
  return failed.filter((step) => !around.has(step));
}
