import type { ToolResultPart } from "ai";
import type { TransformContext } from "../agent/config.ts";
import { pureTransforms } from "../agent/transform-context.ts";
import { fail } from "../run/errors.ts";
import { toText } from "../run/json.ts";
import type { Message } from "../runnable/runnable.ts";
import { CHARACTERS_PER_TOKEN, startOfExchange, tokensIn } from "./measure.ts";

/** However tight the limit, this much of a result is shown. */
const MIN_RESULT_LENGTH = 100;

/**
 * A `transformContext` that sends the newest messages, up to a count or an estimate of tokens.
 * System messages, the last user message and the newest tool results are always sent; results that
 * are over the limit are visibly shortened. A tool call and its result go together.
 */
export function keepLast(
  limit: { messages: number; tokens?: never } | { tokens: number; messages?: never },
): TransformContext {
  const most = limit?.messages ?? limit?.tokens;
  if (!(most >= 1) || (limit.messages !== undefined && limit.tokens !== undefined)) {
    fail(
      "CONFIG_ERROR",
      "`keepLast` takes either `{ messages }` or `{ tokens }`, a number from 1 up.",
    );
  }
  const sizeOf = limit.tokens === undefined ? (some: Message[]): number => some.length : tokensIn;

  const transform: TransformContext = (all) => {
    let start = startOfExchange(all, all.length - 1);
    const task = all.findLastIndex(({ role }) => role === "user");
    const newest = all.slice(start);
    let room = most - (task >= 0 && task < start ? sizeOf(all.slice(task, task + 1)) : 0);
    const shown =
      limit.tokens !== undefined && sizeOf(newest) > room ? shorten(newest, room) : newest;
    room -= sizeOf(newest);
    const end = start;
    while (start > 0) {
      const next = startOfExchange(all, start - 1);
      if (next !== task && all[next]?.role !== "system") room -= sizeOf(all.slice(next, start));
      if (room < 0) break;
      start = next;
    }
    const always = all.filter(
      ({ role }, index) => index < start && (role === "system" || index === task),
    );
    return [...always, ...all.slice(start, end), ...shown];
  };
  pureTransforms.add(transform);
  return transform;
}

function shorten(exchange: Message[], tokens: number): Message[] {
  const results = exchange.flatMap((message) => (message.role === "tool" ? message.content : []));
  const left = tokens - tokensIn(exchange.filter(({ role }) => role !== "tool"));
  const length = Math.max(
    MIN_RESULT_LENGTH,
    Math.floor((left * CHARACTERS_PER_TOKEN) / results.length),
  );
  return exchange.map((message) =>
    message.role === "tool"
      ? {
          ...message,
          content: message.content.map((part) =>
            part.type === "tool-result" ? cut(part, length) : part,
          ),
        }
      : message,
  );
}

function cut(part: ToolResultPart, length: number): ToolResultPart {
  const { output } = part;
  const shortened = (text: string): string =>
    text.length <= length
      ? text
      : `${text.slice(0, length).toWellFormed()}\n[truncated: ${text.length - length} more characters did not fit]`;
  if (output.type === "execution-denied") return part;
  if (output.type === "content") {
    const value = output.value.map((each) =>
      each.type === "text" ? { ...each, text: shortened(each.text) } : each,
    );
    return { ...part, output: { ...output, value } };
  }
  const type = output.type.startsWith("error") ? "error-text" : "text";
  return { ...part, output: { type, value: shortened(toText(output.value)) } };
}
