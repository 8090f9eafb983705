import type { TelemetryOptions } from "ai";
import { noop } from "es-toolkit";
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
  /** On a `model` step: the model's provider, as the SDK names it. */
  provider?: string;
  /** On a `tool` step: the id that the model gave the call. */
  toolCallId?: string;
}

/** Follows one step. */
export interface Observation {
  /** Must call `work` once and give back what it gives. It is the place to set async context. */
  wrap?(work: () => unknown): unknown;
  /** On an agent's `run` step: gets the agent's own SDK telemetry settings, and gives those to use. */
  telemetry?(settings: TelemetryOptions | undefined): TelemetryOptions | undefined;
  /** Called once, after the steps inside have ended. The entry has no `finishedAt` when the run has paused. */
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
    provider: spec.provider,
    toolCallId: spec.toolCallId,
    source,
  } as const;
  scope.observation = safely(scope, () => observer(step, above?.observation));
}

export function observeWork(scope: Scope, observation: Observation, work: () => unknown): unknown {
  let done: Promise<unknown> | undefined;
  const once = (): Promise<unknown> => (done ??= new Promise((resolve) => resolve(work())));
  // An async `wrap` rejects whenever the work does, and that failure is the step's to report.
  Promise.resolve(safely(scope, () => observation.wrap?.(once))).catch(noop);
  return once();
}

export function observeTelemetry(
  scope: Scope,
  settings: TelemetryOptions | undefined,
): TelemetryOptions | undefined {
  const { observation } = scope;
  if (observation?.telemetry === undefined) return settings;
  return safely(scope, () => observation.telemetry?.(settings)) ?? settings;
}

export function observeEnd(scope: Scope, observation: Observation, entry: Entry): void {
  const ended: unknown = safely(scope, () => observation.end?.(entry));
  if (ended instanceof Promise) ended.catch((error) => report(scope, error));
}

function safely<Value>(scope: Scope, action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    report(scope, error);
    return undefined;
  }
}

function report(scope: Scope, error: unknown): void {
  logOf(scope).warn({ err: error }, "The observer threw; the run goes on.");
}
