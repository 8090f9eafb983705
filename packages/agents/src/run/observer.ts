import { logOf, type Scope } from "./scope.ts";
import type { Entry, TraceEntry } from "./trace.ts";

/** A step as it starts. Type `run` is the body of an agent or a flow, as `kind` says. */
export interface ObservedStep extends Pick<
  TraceEntry,
  "id" | "path" | "input" | "modelId" | "source"
> {
  runId: string;
  type: TraceEntry["type"] | "run";
  kind?: "agent" | "flow";
}

/** Follows one step. */
export interface Observation {
  /** Must call `work` once and give back what it gives. It is the place to set async context. */
  wrap?(work: () => unknown): unknown;
  /** The entry has no `finishedAt` when the run has paused. */
  end?(entry: Omit<TraceEntry, "type">): void;
}

/**
 * Is told of every step that really runs, model and tool calls included, with what it gave for the
 * step around it. It is synchronous, and one that throws is logged and changes nothing.
 */
export type Observer = (
  step: ObservedStep,
  parent: Observation | undefined,
) => Observation | undefined;

export function observeStart(scope: Scope, observer: Observer): void {
  const { run, id, type, path, input, modelId, source, spec } = scope;
  if (type === "item" || type === "attempt") return;
  let above = scope.parent;
  while (above !== undefined && above.observation === undefined) above = above.parent;
  const step = {
    runId: run.id,
    id,
    type: type === "body" ? "run" : type,
    kind: spec.kind,
    path,
    input,
    modelId,
    source,
  } as const;
  scope.observation = safely(scope, () => observer(step, above?.observation));
}

export function observeWork(scope: Scope, observation: Observation, work: () => unknown): unknown {
  let done: Promise<unknown> | undefined;
  const once = (): Promise<unknown> => (done ??= new Promise((resolve) => resolve(work())));
  safely(scope, () => observation.wrap?.(once));
  return once();
}

export function observeEnd(scope: Scope, observation: Observation, entry: Entry): void {
  safely(scope, () => observation.end?.(entry));
}

function safely<Value>(scope: Scope, action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    logOf(scope).warn({ err: error }, "The observer threw; the run goes on.");
    return undefined;
  }
}
