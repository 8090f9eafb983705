import type { Pending, RunResult, Session } from "@funkai/agents";
import type { UIMessageChunk } from "ai";
import { colors } from "../colors.ts";
import { dollars, spent } from "../runs/layout.ts";
import { inline, toJson } from "../runs/stored-text.ts";
import { literal, prose } from "./literal.ts";

const MAX_TITLE = 48;
const MAX_LINES = 12;
const MAX_CHARACTERS = 1200;

type Call = Extract<UIMessageChunk, { type: "tool-input-available" }>;

/**
 * Readies a reply for the screen, and ends its last text with what the interface has no place
 * for: an error, the calls to approve in full, and the cost.
 */
export async function* decorate(
  chunks: AsyncIterable<UIMessageChunk>,
  session: Session<unknown>,
  ended: () => Promise<RunResult<unknown> | undefined>,
): AsyncGenerator<UIMessageChunk> {
  const texts = new Map<string, (delta: string) => string>();
  const calls = new Map<string, Call>();
  const notes: string[] = [];
  let closing: UIMessageChunk[] = [];
  for await (const chunk of chunks) {
    if (chunk.type === "error") notes.push(colors().red("error: ") + literal(chunk.errorText));
    else if (["text-end", "finish-step", "finish"].includes(chunk.type)) closing.push(chunk);
    else {
      yield* closing;
      closing = [];
      if (chunk.type === "text-start" || chunk.type === "reasoning-start") texts.delete(chunk.id);
      if (chunk.type === "text-delta" || chunk.type === "reasoning-delta") {
        const pass = texts.get(chunk.id) ?? prose();
        texts.set(chunk.id, pass);
        yield { ...chunk, delta: pass(chunk.delta) };
      } else yield* forTools(chunk, calls, session.pending);
    }
  }

  const result = await ended();
  const footer = [...notes, ...waitingFor(session.pending, result), costLine(session, result)]
    .filter(Boolean)
    .join("\n\n");
  const text = closing.findLast((chunk) => chunk.type === "text-end");
  if (text === undefined) yield* say(footer);
  else if (footer !== "") yield { type: "text-delta", id: text.id, delta: `\n\n${footer}` };
  yield* closing;
}

export function* say(text: string): Generator<UIMessageChunk> {
  const id = "#note";
  yield { type: "text-start", id };
  yield { type: "text-delta", id, delta: text };
  yield { type: "text-end", id };
}

function* forTools(
  chunk: UIMessageChunk,
  calls: Map<string, Call>,
  pending: Pending[],
): Generator<UIMessageChunk> {
  switch (chunk.type) {
    case "tool-input-start":
    case "tool-input-delta":
      return;
    case "tool-input-available":
      calls.set(chunk.toolCallId, chunk);
      return yield card(chunk);
    case "tool-input-error":
      return yield {
        ...chunk,
        toolName: inline(chunk.toolName),
        input: clip(chunk.input),
        errorText: clip(chunk.errorText),
      };
    case "tool-approval-request": {
      // The interface asks by a call's title, so several calls get the numbers that the list gives them.
      const approvals = pending.filter(({ kind }) => kind === "approval");
      const number = approvals.findIndex(({ id }) => chunk.approvalId.endsWith(`:${id}`)) + 1;
      const call = calls.get(chunk.toolCallId);
      if (call !== undefined && approvals.length > 1) yield card(call, `(${number}) `);
      return yield chunk;
    }
    case "tool-output-available":
      return yield { ...chunk, output: clip(chunk.output) };
    case "tool-output-error":
      return yield { ...chunk, errorText: clip(chunk.errorText) };
    default:
      yield chunk;
  }
}

/** A card folds to its title, so that names the arguments too. */
function card(call: Call, prefix = ""): Call {
  const { toolName, toolCallId, input } = call;
  const { path } = Object(input) as { path?: unknown };
  const isStep = typeof path === "string" && toolCallId.endsWith(`:${path}`);
  const args = JSON.stringify(input)?.replace(/^\{\}$/, "") ?? "";
  const title = inline(prefix + (isStep ? path : `${toolName} ${args}`.trim()));
  const short =
    title.length > MAX_TITLE ? `${title.slice(0, MAX_TITLE - 1).toWellFormed()}…` : title;
  return { ...call, title: short, input: clip(input) };
}

function clip(value: unknown): string {
  const text = typeof value === "string" ? value : toJson(value);
  const kept = text.slice(0, MAX_CHARACTERS).split("\n").slice(0, MAX_LINES).join("\n");
  const rest = text.length - kept.length;
  return literal(rest > 0 ? `${kept}\n… and ${rest} more characters` : text);
}

function waitingFor(pending: Pending[], result: RunResult<unknown> | undefined): string[] {
  if (result === undefined || result.ok) return [];
  const calls = pending.filter((each) => "toolName" in each);
  const approvals = calls.filter(({ kind }) => kind === "approval");
  const show = ({ question, input }: (typeof calls)[number]): string =>
    literal(`${question}\n${toJson(input)}`);
  if (approvals.length > 0)
    return approvals.map(
      (each, index) => (approvals.length > 1 ? `(${index + 1}) ` : "") + show(each),
    );
  if (calls[0] !== undefined) return [`${show(calls[0])}\nType the result, as JSON or text.`];
  if (pending.some(({ kind }) => kind === "ask"))
    return result.error.code === "PAUSED" ? [] : ["Type /cancel to leave the question."];
  return pending.length > 0 ? ["Type /resume to go on then."] : [];
}

function costLine(session: Session<unknown>, result: RunResult<unknown> | undefined): string {
  if (result === undefined || result.usage.totalTokens === 0) return "";
  // A turn joins the session's total when it ends.
  const total =
    session.cost.total + (result.ok || result.pending.length === 0 ? 0 : result.cost.total);
  const all = total > result.cost.total ? ` · ${dollars(total)} in this chat` : "";
  return colors().dim(literal(spent(result.usage.totalTokens, result.cost) + all));
}
