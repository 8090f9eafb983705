import { RunError } from "../run/errors.ts";
import { type Scope, signalOf, type StepSpec } from "../run/scope.ts";
import { type Call, JOIN, type Join, type Reply } from "./definition.ts";
import type { Runnable } from "./runnable.ts";
import { conversationOf, toSuccess } from "./to-result.ts";

/** The part of an `agent` step's spec that makes its value the result of what it calls. */
export function asResult({ run }: Scope, input: unknown): Pick<StepSpec, "input" | "present"> {
  return {
    input,
    present: (reply: Reply, entry) => toSuccess({ runId: run.id, entry, input }, reply),
  };
}

/** The work of an `agent` step: runs an agent or flow as a part of this run. */
export async function callRunnable(runnable: Runnable, call: Call, join: Join): Promise<Reply> {
  const joined: Call = { ...call, signal: call.signal ?? signalOf(join.scope), [JOIN]: join };
  const result = await runnable.generate(joined as never);
  if (!result.ok) throw Object.assign(new RunError(result.error), { path: join.scope.causedBy });
  const { output, finishReason, agent } = result;
  return { output, finishReason, agent, messages: conversationOf(result) };
}
