import { isEqual } from "es-toolkit";
import type { StreamPart } from "../run/events.ts";
import { toJsonOrNote } from "../run/json.ts";
import type { Pending } from "../run/pause.ts";
import type { RunFailure } from "../runnable/runnable.ts";
import { type Bookmark, bookmarkParts, CARD } from "./bookmark.ts";
import { hintFor } from "./from-text.ts";
import { approvalId } from "./read-turn.ts";

export type CallPart = Extract<StreamPart, { type: "tool-call" }>;

/** What the client has on screen when the run pauses. */
export interface Shown extends Pick<Bookmark, "rounds" | "texts"> {
  /** The tool parts without a result: the top agent's own calls, and `undefined` for a step. */
  open: Map<string, CallPart | undefined>;
  /** Whether a tool part is already in the message, from before the run was resumed. */
  has(id: string): boolean;
}

/** Asks the client for what a paused run waits for. Tool calls come first, and then one question at a time. */
export function* pauseParts(
  { runId, pending, error }: RunFailure,
  { rounds, texts, open, ...shown }: Shown,
): Generator<StreamPart> {
  const calls = pending.filter((each) => "toolCallId" in each);
  const unclaimed = new Map(open);
  const cards = calls.map((each) => {
    const own = unclaimed.get(each.toolCallId);
    const input = toJsonOrNote(each.input);
    if (own?.toolName === each.toolName && unclaimed.delete(each.toolCallId)) {
      // `beforeToolCall` may have changed the arguments, and a person approves those that will run.
      const isNews = each.kind === "approval" && !isEqual(toJsonOrNote(own.input), input);
      return { each, call: { ...own, input } as CallPart, isNews, isNested: false };
    }
    const toolCallId = CARD + each.id;
    const call = { type: "tool-call", toolCallId, toolName: each.toolName, input } as CallPart;
    return { each, call, isNews: !shown.has(toolCallId), isNested: true };
  });

  let needsStep = true;
  for (const { each, call, isNews, isNested } of cards.toSorted(
    (a, b) => +a.isNested - +b.isNested,
  )) {
    // `useChat` answers by itself only once all the calls of the last step are settled, and the
    // call or step around a nested one cannot be.
    if (isNested && isNews && needsStep) {
      needsStep = false;
      yield { type: "start-step", request: {}, warnings: [] };
    }
    if (isNews) yield call;
    if (each.kind === "approval")
      yield { type: "tool-approval-request", approvalId: approvalId(runId, each), toolCall: call };
  }

  const asked =
    calls.length > 0 ? undefined : (pending.find(({ kind }) => kind === "ask") ?? pending[0]);
  const ids = new Set([...open.keys(), ...cards.map(({ call }) => call.toolCallId)]);
  const refusal = error.code === "PAUSED" ? undefined : error.message;
  yield* bookmarkParts(
    { runId, rounds, texts, open: [...ids], ...(asked?.kind === "ask" && { asks: asked.id }) },
    [refusal, asked && wording(asked)].filter(Boolean).join("\n\n"),
  );
}

function wording(pending: Pending): string {
  const hint = pending.kind === "ask" ? hintFor(pending.schema) : undefined;
  return hint === undefined ? pending.question : `${pending.question} (${hint})`;
}
