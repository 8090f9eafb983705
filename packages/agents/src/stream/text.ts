import type { StreamPart } from "../run/events.ts";
import { toText } from "../run/json.ts";

/** The run's own text. A flow that streams none gives its output at the end. */
export async function* textOf(
  parts: AsyncIterable<StreamPart>,
  onFailure?: () => never,
): AsyncGenerator<string> {
  let hasText = false;
  for await (const part of parts) {
    if (part.type === "text-delta") {
      hasText = true;
      yield part.text;
    } else if (part.type === "flow:finish" && !hasText && part.output !== "")
      yield toText(part.output);
    else if (part.type === "error" || part.type === "abort") onFailure?.();
  }
}

/** An output that was not streamed, as the parts of one text. */
export function wholeText(output: unknown): Extract<StreamPart, { type: `text-${string}` }>[] {
  const id = "#output";
  const text = toText(output);
  return [
    { type: "text-start", id },
    { type: "text-delta", id, text, textDelta: text },
    { type: "text-end", id },
  ];
}
