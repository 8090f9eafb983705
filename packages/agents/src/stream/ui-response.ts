import {
  createUIMessageStreamResponse,
  type TextStreamPart,
  type ToolSet,
  toUIMessageStream,
  type UIMessage,
  type UIMessageChunk,
  type UIMessageStreamOptions,
} from "ai";
import { RunError } from "../run/errors.ts";
import type { StreamPart } from "../run/events.ts";
import { toJsonOrNote } from "../run/json.ts";
import type { StepInfo } from "../run/scope.ts";
import { toStream } from "./feed.ts";
import { wholeText } from "./text.ts";

/** The SDK's options for a UI message stream, and for the response that carries it. */
export type UIResponseOptions<M extends UIMessage = UIMessage> = UIMessageStreamOptions<M> &
  Omit<Parameters<typeof createUIMessageStreamResponse>[0], "stream">;

type SdkPart = TextStreamPart<ToolSet>;
type Pause = Extract<StreamPart, { type: "run:pause" }>;

export function toUIResponse<M extends UIMessage>(
  parts: AsyncIterable<StreamPart>,
  options: UIResponseOptions<M>,
  onDisconnect: () => void,
): Response {
  let pause: Pause | undefined;
  const sdkParts = toSdkParts(parts, options.onError === undefined, (part) => (pause = part));
  const chunks = toUIMessageStream({ ...options, stream: toStream(sdkParts, onDisconnect) });
  const withPause = new TransformStream<UIMessageChunk, UIMessageChunk>({
    transform(chunk, controller) {
      if (chunk.type === "finish" && pause !== undefined) {
        controller.enqueue({
          type: "data-pause",
          data: { runId: pause.runId, pending: toJsonOrNote(pause.pending) },
        });
      }
      controller.enqueue(chunk);
    },
  });
  return createUIMessageStreamResponse({ ...options, stream: chunks.pipeThrough(withPause) });
}

/** A run as one assistant message: a flow's steps become tool calls, and its agents' text becomes text parts. */
async function* toSdkParts(
  parts: AsyncIterable<StreamPart>,
  hidesErrors: boolean,
  onPause: (pause: Pause) => void,
): AsyncGenerator<SdkPart> {
  const texts = new Set<string>();
  let hasText = false;
  const call = ({ path, id, type }: StepInfo) => ({
    toolCallId: path,
    toolName: id,
    input: { type },
  });
  const finish = (finishReason: string): SdkPart => ({ type: "finish", finishReason }) as SdkPart;

  yield { type: "start" };
  for await (const part of parts) {
    if (
      (part.type === "step:finish" || part.type === "step:error") &&
      texts.delete(part.step.path)
    ) {
      yield { type: "text-end", id: part.step.path };
    }
    switch (part.type) {
      case "start":
      case "subagent":
        break;
      case "text-delta":
        hasText = true;
        if (part.path !== undefined && !texts.has(part.path)) {
          texts.add(part.path);
          yield { type: "text-start", id: part.path };
        }
        yield { ...part, id: part.path ?? part.id };
        break;
      case "step:start":
        yield { type: "tool-call", ...call(part.step) };
        break;
      case "step:finish": {
        // An agent's result also holds its prompt and its trace, which are not for a browser.
        const output =
          part.step.type === "agent" ? (part.result as { output: unknown }).output : part.result;
        yield { type: "tool-result", ...call(part.step), output: toJsonOrNote(output) };
        break;
      }
      case "step:error":
        yield {
          type: "tool-error",
          ...call(part.step),
          error: hidesErrors ? part.error.code : new RunError(part.error),
        };
        break;
      case "tool-result":
        yield { ...part, output: toJsonOrNote(part.output) };
        break;
      case "tool-error": {
        const isFromProvider =
          part.error instanceof RunError && part.error.reason === "AGENT_ERROR";
        yield hidesErrors && isFromProvider ? { ...part, error: "AGENT_ERROR" } : part;
        break;
      }
      case "flow:finish":
        if (!hasText && part.output !== "") yield* wholeText(part.output);
        yield finish("stop");
        break;
      case "run:pause":
        onPause(part);
        yield finish("other");
        break;
      default:
        yield part;
    }
  }
}
