import {
  createUIMessageStreamResponse,
  toUIMessageStream,
  type UIMessage,
  type UIMessageChunk,
  type UIMessageStreamOptions,
} from "ai";
import type { StreamPart } from "../run/events.ts";
import { toJsonOrNote } from "../run/json.ts";
import type { RunResult } from "../runnable/runnable.ts";
import { toStream } from "./feed.ts";
import { finishPart } from "./finish-part.ts";
import { type SdkPart, toSdkParts } from "./ui-parts.ts";

/** The SDK's options for a UI message stream, and for the response that carries it. */
export type UIResponseOptions<M extends UIMessage = UIMessage> = UIMessageStreamOptions<M> &
  Omit<Parameters<typeof createUIMessageStreamResponse>[0], "stream">;

export function toUIResponse<M extends UIMessage>(
  parts: AsyncIterable<StreamPart>,
  result: Promise<RunResult<unknown>>,
  options: UIResponseOptions<M>,
  onDisconnect: () => void,
): Response {
  async function* message(): AsyncGenerator<SdkPart> {
    yield* toSdkParts(parts, options.onError === undefined);
    const ended = await result;
    if (ended.ok || ended.error.code === "PAUSED") yield finishPart(ended);
  }
  const withPause = new TransformStream<UIMessageChunk, UIMessageChunk>({
    async transform(chunk, controller) {
      const ended = chunk.type === "finish" ? await result : undefined;
      if (ended?.ok === false) {
        controller.enqueue({
          type: "data-pause",
          data: { runId: ended.runId, pending: toJsonOrNote(ended.pending) },
        });
      }
      controller.enqueue(chunk);
    },
  });
  const chunks = toUIMessageStream({ ...options, stream: toStream(message(), onDisconnect) });
  return createUIMessageStreamResponse({ ...options, stream: chunks.pipeThrough(withPause) });
}
