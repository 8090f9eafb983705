import type { ResultError } from "./errors.ts";
import type { Usage } from "./ledger.ts";
import { logOf, type Scope, type StepInfo } from "./scope.ts";

/** A hook is awaited. One that throws is logged and changes nothing. */
export type Hook<Event> = (event: Event) => unknown;

/** The hooks of one `$` operation. */
export interface StepHooks<Value = unknown> {
  onStart?: Hook<{ id: string }>;
  onFinish?: Hook<{ id: string; result: Value; duration: number }>;
  onError?: Hook<{ id: string; error: ResultError }>;
}

/** The hooks of a flow that see every `$` operation beneath it. */
export interface FlowStepHooks {
  onStepStart?: Hook<{ step: StepInfo }>;
  /** Also fires after a failure, with `error` and no `result`. */
  onStepFinish?: Hook<{ step: StepInfo; result: unknown; duration: number; error?: ResultError }>;
}

/** One round of an agent: a model call and the tools that it asked for. */
export interface AgentStepEvent {
  /** The agent's name and the round, counted from 0: `researcher:2`. */
  stepId: string;
  toolCalls: { toolName: string; argsTextLength: number }[];
  toolResults: { toolName: string; resultTextLength: number }[];
  usage: Usage;
}

/** Calls the hooks in order. Gives no promise when there is none to call, which is the usual case. */
export function fire<Event>(
  scope: Scope,
  name: string,
  hooks: readonly (Hook<Event> | undefined)[],
  event: Event,
): Promise<void> | undefined {
  return hooks.some(Boolean) ? callEach(scope, name, hooks, event) : undefined;
}

async function callEach<Event>(
  scope: Scope,
  name: string,
  hooks: readonly (Hook<Event> | undefined)[],
  event: Event,
): Promise<void> {
  for (const hook of hooks) {
    try {
      await hook?.(event);
    } catch (error) {
      logOf(scope).warn({ err: error }, `The ${name} hook threw; the run goes on.`);
    }
  }
}

export function hasStepHooks({ spec: { hooks }, info, env }: Scope): boolean {
  if (info === undefined) return false;
  return env.stepHooks.length > 0 || Boolean(hooks?.onStart ?? hooks?.onFinish ?? hooks?.onError);
}

export async function fireStepStart(scope: Scope, step: StepInfo): Promise<void> {
  await fire(scope, "onStart", [scope.spec.hooks?.onStart], { id: step.id });
  await fire(
    scope,
    "onStepStart",
    scope.env.stepHooks.map((each) => each.onStepStart),
    { step },
  );
}

export async function fireStepEnd(
  scope: Scope,
  end: { step: StepInfo; duration: number } & (
    | { ok: true; value: unknown }
    | { ok: false; error: ResultError }
  ),
): Promise<void> {
  const { id, spec, env } = scope;
  const { step, duration } = end;
  if (end.ok)
    await fire(scope, "onFinish", [spec.hooks?.onFinish], {
      id,
      result: end.value as never,
      duration,
    });
  else await fire(scope, "onError", [spec.hooks?.onError], { id, error: end.error });
  const ending = end.ok ? { result: end.value } : { result: undefined, error: end.error };
  await fire(
    scope,
    "onStepFinish",
    env.stepHooks.map((each) => each.onStepFinish),
    { step, duration, ...ending },
  );
}
