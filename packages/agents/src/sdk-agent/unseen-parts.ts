import { resultsIn } from "../agent/conversation.ts";
import { RunError } from "../run/errors.ts";
import type { StreamPart } from "../run/events.ts";
import type { TraceEntry } from "../run/trace.ts";
import type { RunResult } from "../runnable/runnable.ts";
import { wholeText } from "../stream/text.ts";
import { CARD } from "./bookmark.ts";
import { type CallPart, pauseParts } from "./pause-parts.ts";
import type { Continuation } from "./read-turn.ts";

type StepPart = Extract<StreamPart, { type: `step:${string}` }>;

/**
 * A run's parts, less those that a resumed run replays and the client already has. A pause becomes
 * the parts that ask for its answers.
 */
export async function* unseenParts(
  parts: AsyncIterable<StreamPart> | Iterable<StreamPart>,
  result: Promise<RunResult<unknown>>,
  resumed: Continuation | undefined,
  sendErrors: boolean,
): AsyncGenerator<StreamPart> {
  const view = createView(resumed, sendErrors);
  yield* view.decisions();
  for await (const part of parts) {
    if (part.type === "run:pause" || part.type === "error") {
      const ended = await result;

      if (!ended.ok && isPaused(ended)) {
        return yield* view.pause(ended);
      }
    }
    if (part.type === "finish" || part.type === "flow:finish")
      yield* view.finish(part, await result);
    else yield* view.show(part);
  }
}

/** A refused answer is an error, but leaves the run paused all the same. */
export function isPaused(result: RunResult<unknown>): boolean {
  if (result.ok) return false;
  const { code } = result.error;
  return code === "PAUSED" || (code === "VALIDATION_ERROR" && result.pending.length > 0);
}

interface View {
  decisions(): Generator<StreamPart>;
  show(part: StreamPart): Generator<StreamPart>;
  pause(ended: Extract<RunResult<unknown>, { ok: false }>): Generator<StreamPart>;
  finish(part: StreamPart, ended: RunResult<unknown>): Generator<StreamPart>;
}

function createView(resumed: Continuation | undefined, sendErrors: boolean): View {
  const { bookmark, run, cards = new Map<string, boolean | undefined>() } = resumed ?? {};
  const knownRounds = bookmark?.rounds ?? 0;
  const knownTexts = new Map(bookmark?.texts);
  const wasOpen = new Set(bookmark?.open);
  const wasDone = new Set(run && finishedPaths(run.trace, run.status === "paused"));
  const has = (id: string): boolean => wasOpen.has(id) && cards.has(id);

  const open = new Map<string, CallPart | undefined>();
  const settled = new Set(resumed?.settled);
  const unsettled = (): string[] => [...wasOpen].filter((id) => !settled.has(id));
  const texts = new Map<string, number>();
  const streaming = new Set<string>();
  let rounds = 0;
  let hasText = false;
  const isReplay = (): boolean => rounds > 0 && rounds <= knownRounds;

  function* step(part: StepPart): Generator<StreamPart> {
    const { id: toolName, type, path } = part.step;
    const id = CARD + path;
    if (type === "ask" || (wasDone.has(path) && !wasOpen.has(id))) return;
    const call = { toolCallId: id, toolName, input: { type, path } };
    if (part.type === "step:start") {
      open.set(id, undefined);
      if (!has(id)) yield { type: "tool-call", ...call };
      return;
    }
    if (streaming.has(id)) yield { type: "text-end", id };
    settle(id);
    if (part.type === "step:error") {
      const error = sendErrors ? new RunError(part.error) : part.error.code;
      return yield { type: "tool-error", ...call, error };
    }
    const output = type === "agent" ? (part.result as { output: unknown }).output : part.result;
    yield { type: "tool-result", ...call, output };
  }

  function settle(id: string): void {
    for (const each of [open, texts, streaming]) each.delete(id);
    settled.add(id);
  }

  function* stepText(path: string, delta: string): Generator<StreamPart> {
    const id = CARD + path;
    const before = texts.get(id) ?? 0;
    texts.set(id, before + delta.length);
    const text = delta.slice(Math.max(0, (knownTexts.get(id) ?? 0) - before));
    if (text === "") return;
    if (!streaming.has(id)) yield { type: "text-start", id };
    streaming.add(id);
    yield { type: "text-delta", id, text, textDelta: text };
  }

  function* show(part: StreamPart): Generator<StreamPart> {
    switch (part.type) {
      case "step:start":
      case "step:finish":
      case "step:error":
        return yield* step(part);
      case "tool-call":
        if (isReplay() && !(rounds === knownRounds && wasOpen.has(part.toolCallId))) return;
        open.set(part.toolCallId, part);
        if (!(isReplay() && has(part.toolCallId))) yield part;
        return;
      case "tool-result":
      case "tool-error": {
        const { toolCallId, toolName } = part;
        if (isReplay() && !open.has(toolCallId)) return;
        if (!("preliminary" in part && part.preliminary)) settle(toolCallId);
        const isDenied =
          isReplay() && part.type === "tool-error" && cards.get(toolCallId) === false;
        return yield isDenied ? { type: "tool-output-denied", toolCallId, toolName } : part;
      }
      case "finish-step":
        // The round that paused had not finished when the client last heard.
        if (rounds >= knownRounds) yield part;
        return;
      case "error":
      case "abort":
        return yield part;
      default:
        if (part.type === "start-step") rounds++;
        if (part.type === "text-delta" && part.path !== undefined)
          return yield* stepText(part.path, part.text);
        if (isReplay()) return;
        hasText ||= part.type === "text-delta";
        yield part;
    }
  }

  return {
    show,
    // The result of a nested call stays with its own agent, so the decision is all there is to show.
    *decisions() {
      for (const [toolCallId, approved] of cards) {
        if (approved === undefined || !toolCallId.startsWith(CARD) || !has(toolCallId)) continue;
        settle(toolCallId);
        yield approved
          ? resultPart(toolCallId, "Approved.")
          : { type: "tool-output-denied", toolCallId, toolName: "" };
      }
    },
    *pause(ended) {
      for (const id of streaming) yield { type: "text-end", id };
      // An answer that is refused before anything is replayed leaves the client where it was.
      const isStill = rounds === 0 && open.size === 0 && bookmark !== undefined;
      const now = isStill
        ? { ...bookmark, open: new Map(unsettled().map((id) => [id, undefined])) }
        : { rounds, texts: [...texts], open };
      yield* pauseParts(ended, { ...now, has });
    },
    *finish(part, ended) {
      // A run that had already finished replays nothing, and a repeated request still waits for these.
      const left = unsettled().filter(has);
      const results = left.length === 0 ? [] : ended.messages.flatMap(resultsIn);
      for (const toolCallId of left) {
        const { output } = results.findLast((each) => each.toolCallId === toolCallId) ?? {};
        yield cards.get(toolCallId) === false
          ? { type: "tool-output-denied", toolCallId, toolName: "" }
          : resultPart(toolCallId, output && "value" in output ? output.value : null);
      }
      // An answer that came as a call to the final tool was never text.
      if (part.type === "finish" && !hasText && ended.ok && ended.output !== "")
        yield* wholeText(ended.output);
      yield part;
    },
  };
}

function resultPart(toolCallId: string, output: unknown): StreamPart {
  return { type: "tool-result", toolCallId, toolName: "", input: undefined, output, dynamic: true };
}

/** A failed step of a failed run is tried again, so that is news. */
function finishedPaths(trace: readonly TraceEntry[], withFailed: boolean): string[] {
  return trace.flatMap(({ path, finishedAt, error, children = [] }) => [
    ...(finishedAt !== undefined && (withFailed || error === undefined) ? [path] : []),
    ...finishedPaths(children, withFailed),
  ]);
}
