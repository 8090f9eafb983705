import { generateId, type TextStreamPart, type ToolSet } from "ai";
import { RunError } from "../run/errors.ts";
import type { StreamPart } from "../run/events.ts";
import type { StepInfo } from "../run/scope.ts";
import { toToolName } from "../runnable/to-result.ts";
import { forClient } from "./for-client.ts";
import { wholeText } from "./text.ts";

export type SdkPart = TextStreamPart<ToolSet>;

/**
 * A run as one assistant message, up to its `finish`: a flow's steps become tool calls, and its
 * agents' text becomes text parts. A client may send that message back, so it is one a provider takes.
 */
export async function* toSdkParts(
  parts: AsyncIterable<StreamPart>,
  hidesErrors: boolean,
): AsyncGenerator<SdkPart> {
  const prefix = generateId();
  const call = ({ id, index, path, type }: StepInfo) => ({
    toolCallId: `${prefix}_${index}`,
    toolName: toToolName(id),
    input: { type, path },
  });
  const openTexts = new Set<string>();
  const openCalls = new Map<string, { toolCallId: string; toolName: string; input: unknown }>();
  let hasText = false;

  yield { type: "start" };
  for await (const part of parts) {
    if (
      (part.type === "step:finish" || part.type === "step:error") &&
      openTexts.delete(part.step.path)
    ) {
      yield { type: "text-end", id: part.step.path };
    }
    switch (part.type) {
      case "start":
      case "finish":
      case "subagent":
      case "run:pause":
        break;
      case "text-delta":
        hasText = true;
        if (part.path !== undefined && !openTexts.has(part.path)) {
          openTexts.add(part.path);
          yield { type: "text-start", id: part.path };
        }
        yield { ...part, id: part.path ?? part.id };
        break;
      case "step:start":
        yield { type: "tool-call", ...call(part.step) };
        break;
      case "step:finish": {
        const output =
          part.step.type === "agent" ? (part.result as { output: unknown }).output : part.result;
        yield { type: "tool-result", ...call(part.step), output: forClient(output) };
        break;
      }
      case "step:error":
        yield {
          type: "tool-error",
          ...call(part.step),
          error: hidesErrors ? part.error.code : new RunError(part.error),
        };
        break;
      case "tool-call":
        openCalls.set(part.toolCallId, part);
        yield part;
        break;
      case "tool-result":
        if (!part.preliminary) openCalls.delete(part.toolCallId);
        yield { ...part, output: forClient(part.output) };
        break;
      case "tool-error": {
        openCalls.delete(part.toolCallId);
        const isFromProvider =
          part.error instanceof RunError && part.error.reason === "AGENT_ERROR";
        yield hidesErrors && isFromProvider ? { ...part, error: "AGENT_ERROR" } : part;
        break;
      }
      case "flow:finish":
        if (!hasText && part.output !== "") yield* wholeText(forClient(part.output));
        break;
      case "error":
      case "abort":
        for (const open of openCalls.values())
          yield { ...open, type: "tool-error", error: "This call was interrupted." };
        yield part;
        break;
      default:
        yield part;
    }
  }
}
