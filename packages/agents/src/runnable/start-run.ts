import { type OpenRun, openRun } from "../durable/open-run.ts";
import { entryOf, pendingOf } from "../durable/records.ts";
import { stopRun } from "../run/end.ts";
import { fail, type ResultError, toResultError } from "../run/errors.ts";
import { checkBudget } from "../run/ledger.ts";
import { enterRun } from "../run/scope.ts";
import { type Call, type Definition, TURN } from "./definition.ts";
import { bodySpec, invoke, type Listener } from "./invoke.ts";
import { requestOf, valueOf } from "./request.ts";
import type { RunResult } from "./runnable.ts";
import { toFailure } from "./to-result.ts";

type How = Listener & { resumes: boolean };

/** Runs an agent or flow as a run of its own: in memory, or through a store when it has one. */
export function startRun(
  definition: Definition,
  call: Call,
  how: How,
): Promise<RunResult<unknown>> {
  const turn = call[TURN];
  const result = run(definition, call, how);
  return turn === undefined ? result : result.then((ended) => turn.finish(ended));
}

async function run(
  definition: Definition,
  call: Call,
  { resumes, ...listener }: How,
): Promise<RunResult<unknown>> {
  const { name, store: ownStore } = definition.config;
  const {
    store = ownStore,
    runId = crypto.randomUUID(),
    pauseAfter,
    answers,
    budget,
    manualTools,
  } = call;
  const refuse = (error: ResultError): RunResult<unknown> =>
    toFailure({ runId, entry: undefined, input: undefined }, error, [], []);

  let stored: OpenRun | undefined;
  try {
    if (resumes && (store === undefined || call.runId === undefined)) {
      fail("CONFIG_ERROR", "`resume` needs the `runId` of a run, and the `store` that holds it.");
    }
    if (
      pauseAfter !== undefined &&
      (store === undefined || !Number.isInteger(pauseAfter) || pauseAfter < 0)
    ) {
      fail(
        "CONFIG_ERROR",
        "`pauseAfter` must be a whole number from 0 up, and needs a `store` to pause in.",
      );
    }
    if (store !== undefined) {
      checkBudget(budget);
      const request = resumes ? undefined : requestOf(call);
      const limits = { budget, manualTools };
      stored = await openRun({
        store,
        runId,
        name,
        request,
        answers,
        limits,
        session: call[TURN]?.session,
      });
    }
  } catch (error) {
    return refuse(toResultError(error, "STORE_ERROR"));
  }

  const spec = bodySpec(definition, call, stored?.request ?? requestOf(call));
  const scope = enterRun(
    { id: runId, journal: stored?.journal, emit: listener.onPart, pauseAfter },
    spec,
  );
  if (stored === undefined) return invoke(definition, call, scope, listener);

  const { holder, journal, records, refusal, limits, request } = stored;
  try {
    const root = records.steps.get("");
    if (refusal !== undefined) {
      const ended = { runId, entry: root && entryOf(records, root), input: valueOf(request) };
      return toFailure(ended, refusal, pendingOf(records), []);
    }
    holder.onFailure = (error) => stopRun(scope.run, error);
    const result = await invoke(definition, { ...call, ...limits }, scope, listener);
    const [refused] = journal.refusals;
    return !result.ok && result.error.code === "PAUSED" && refused
      ? Object.assign(result, { error: refused })
      : result;
  } catch (error) {
    return refuse(toResultError(error, "STORE_ERROR"));
  } finally {
    await holder.release();
  }
}
