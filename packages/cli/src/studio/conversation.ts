import type { TraceEntry } from "@funkai/agents";
import type { Address, Conversation, Part } from "./protocol.ts";
import { toValue } from "./values.ts";

const PAGE = 50;

/** A message as a store may hold it: nothing has checked its parts. */
export interface StoredMessage {
  role: string;
  content: unknown;
}

interface StoredPart {
  type?: unknown;
  text?: unknown;
  toolName?: unknown;
  input?: unknown;
  output?: { type?: unknown; value?: unknown } | null;
}

/** The page of messages that ends before `before`. `address` is that of the whole list. */
export function toConversation(
  all: readonly StoredMessage[],
  address: Address,
  before: number = all.length,
): Conversation {
  const from = Math.max(0, before - PAGE);
  const messages = all.slice(from, before).map(({ role, content }, index) => {
    const inside = (...keys: Address["at"]): Address => ({
      ...address,
      at: [...address.at, from + index, "content", ...keys],
    });
    const parts = Array.isArray(content)
      ? content.map((part, at) => toPart(part, (...keys) => inside(at, ...keys)))
      : [{ type: "text", value: toValue(content, inside()) }];
    return { role, parts };
  });
  return { address, from, total: all.length, messages };
}

/** What an agent that paused, failed or is still at work has said, as far as its steps show it. */
export function pieceTogether({ input, children = [] }: TraceEntry): StoredMessage[] {
  const isMessages = Array.isArray(input) && input.every((each) => typeof each?.role === "string");
  const asked = input === undefined ? [] : [{ role: "user", content: textOrPart(input) }];
  const said = children.flatMap((step): StoredMessage[] => {
    const { id, type, output, error, finishedAt } = step;
    if (type === "model") return replyOf(step) ?? [];
    if (type !== "tool" || finishedAt === undefined) return [];
    const result = error ? { type: "error-text", value: error.message } : { value: output };
    return [{ role: "tool", content: [{ type: "tool-result", toolName: id, output: result }] }];
  });
  return [...(isMessages ? (input as StoredMessage[]) : asked), ...said];
}

/** What a model call answered, as a conversation of one message. */
export function replyOf({ type, output }: TraceEntry): StoredMessage[] | undefined {
  if (type !== "model" || !Array.isArray(output)) return undefined;
  return [{ role: "assistant", content: output.map(withParsedInput) }];
}

function toPart(stored: StoredPart | null, inside: (...keys: string[]) => Address): Part {
  const { type, text, toolName, input, output } = stored ?? {};
  const part = {
    type: typeof type === "string" ? type : "part",
    ...(typeof toolName === "string" && { toolName }),
  };
  if (typeof text === "string") return { ...part, value: toValue(text, inside("text")) };
  if (input !== undefined) return { ...part, value: toValue(input, inside("input")) };
  if (output?.value === undefined) return { ...part, value: toValue(stored, inside()) };
  const isError = String(output.type).startsWith("error");
  return { ...part, isError, value: toValue(output.value, inside("output", "value")) };
}

function textOrPart(input: unknown): unknown {
  return typeof input === "string" ? input : [{ type: "input", input }];
}

/** A model gives a tool's arguments as JSON text. */
function withParsedInput(part: StoredPart): StoredPart {
  try {
    return typeof part.input === "string" ? { ...part, input: JSON.parse(part.input) } : part;
  } catch {
    return part;
  }
}
