import { missingResults } from "../agent/conversation.ts";
import { type Handoff, targetOf } from "../agent/handoff.ts";
import { runs } from "../durable/runs.ts";
import { RunError, toResultError } from "../run/errors.ts";
import { toText } from "../run/json.ts";
import type { Pending } from "../run/pause.ts";
import { type Origin, ORIGIN } from "../runnable/create-runnable.ts";
import { type Call, TURN } from "../runnable/definition.ts";
import type { Message, Runnable, RunResult } from "../runnable/runnable.ts";
import { conversationOf, lazyMessages } from "../runnable/to-result.ts";
import type { LogMetadata, Store } from "../store/store.ts";
import { applyEnd, endLine, type SessionState, type Turn, turnLine } from "./session-log.ts";

/** Writes a session's log, at once or on `save`. Its methods throw when the store fails. */
export interface Keeper {
  isAuto: boolean;
  write(lines: string[], metadata?: LogMetadata): Promise<void>;
  save(): Promise<void>;
  release(): Promise<void>;
}

/** An open session. Each of its turns is a durable run in `store`. */
export interface Turns {
  readonly id: string;
  readonly runnable: Runnable;
  readonly store: Store;
  readonly state: SessionState;
  readonly keeper: Keeper;
  pending: Pending[];
}

export async function beginTurn(turns: Turns, input: unknown, overrides: Call): Promise<Turn> {
  if (turns.state.open !== undefined) await giveUp(turns, turns.state.open, overrides);
  const turn = { runId: crypto.randomUUID(), input };
  if (turns.keeper.isAuto) await turns.keeper.write([turnLine(turn)]);
  return (turns.state.open = turn);
}

/** The call that runs a turn, or continues it, and adds it to the session when it ends. */
export function callFor(turns: Turns, turn: Turn, overrides: Call): Call {
  const { messages } = turns.state;
  const before = messages.length;
  const finish = async (result: RunResult<unknown>, notes: Notes): Promise<RunResult<unknown>> => {
    const added = messagesOf(turn, result);
    try {
      turns.pending = result.ok ? [] : result.pending;
      if (await hasEnded(turns, turn, result)) await endTurn(turns, turn, result, notes);
    } catch (error) {
      Object.assign(result, { ok: false, error: toResultError(error, "STORE_ERROR"), pending: [] });
    }
    return lazyMessages(result, () => [...messages.slice(0, before), ...added]);
  };
  return turnCall(turns, turn, overrides, finish);
}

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

type Notes = Map<string, string>;

function turnCall(
  { id, store, state }: Turns,
  { runId, input }: Turn,
  overrides: Call,
  finish: (result: RunResult<unknown>, notes: Notes) => Promise<RunResult<unknown>>,
): Call {
  const notes = new Map(state.notes);
  return {
    ...overrides,
    input,
    store,
    runId,
    [TURN]: {
      session: id,
      history: state.messages,
      notes,
      finish: (result) => finish(result, notes),
    },
  };
}

/** Ends a turn that paused or crashed, keeping what it had done. It is replayed, and nothing new may start. */
async function giveUp(turns: Turns, turn: Turn, overrides: Call): Promise<void> {
  const replayOnly = { ...overrides, pauseAfter: 0, manualTools: true, onAsk: () => undefined };
  const finish = async (result: RunResult<unknown>, notes: Notes): Promise<RunResult<unknown>> => {
    if (!result.ok && ["STORE_ERROR", "RUN_IN_USE"].includes(result.error.code))
      throw new RunError(result.error);
    if (!result.ok) await runs(turns.store).cancel(turn.runId);
    await endTurn(turns, turn, result, notes);
    return result;
  };
  await speaker(turns).generate(turnCall(turns, turn, replayOnly, finish) as never);
}

async function hasEnded(
  { store }: Turns,
  { runId }: Turn,
  result: RunResult<unknown>,
): Promise<boolean> {
  if (result.ok) return true;
  const status = (await store.info({ kind: "run", id: runId }))?.metadata.status;
  return status !== "paused" && status !== "running";
}

async function endTurn(
  turns: Turns,
  turn: Turn,
  result: RunResult<unknown>,
  notes: Notes,
): Promise<void> {
  const { state, keeper, store } = turns;
  const said = messagesOf(turn, result);
  // A turn that no model answered leaves no mark, so that sending it again does not say it twice.
  const wasAnswered = result.ok || said.some(({ role }) => role === "assistant");
  const end = {
    messages: wasAnswered ? [...said, ...missingResults(said)] : [],
    usage: result.usage,
    cost: result.cost,
    agent: result.ok ? result.agent : speaker(turns).name,
    notes: [...notes].filter(([key]) => !state.notes.has(key)),
  };
  await keeper.write([endLine(end)], {
    messageCount: state.messages.length + end.messages.length,
    tokens: state.usage.totalTokens + end.usage.totalTokens,
    usd: state.cost.total + end.cost.total,
  });
  applyEnd(state, end);
  turns.pending = [];
  if (!keeper.isAuto) await store.delete({ kind: "run", id: turn.runId });
}

/** Of a flow's turn the history keeps the question and the answer, not the steps between. */
function messagesOf({ input }: Turn, result: RunResult<unknown>): Message[] {
  const asked: Message[] =
    Array.isArray(input) && input[0]?.role ? input : [{ role: "user", content: toText(input) }];
  return (
    conversationOf(result) ??
    (result.ok ? [...asked, { role: "assistant", content: toText(result.output) }] : asked)
  );
}
