import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createAnthropic } from "@ai-sdk/anthropic";
import { createGoogleGenerativeAI } from "@ai-sdk/google";
import { createOpenAI } from "@ai-sdk/openai";
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import {
  agent,
  type AnyTool,
  type Model,
  type ResultError,
  type RunResult,
  tool,
} from "@funkai/agents";
import { z } from "zod";
import type { Suite } from "../suite.ts";

type Options = { apiKey: string; fetch: typeof fetch };

interface Recording {
  provider: (options: Options) => { model: Model; tools?: Record<string, AnyTool> };
  status?: number;
  /** Input, cache read, cache write, output and reasoning tokens. */
  usage?: number[];
  /** The tools that it calls, in order. */
  calls?: string[];
  /** The arguments of the first of them. */
  input?: unknown;
  error?: Partial<ResultError>;
}

const any = tool({ description: "A tool", inputSchema: z.looseObject({}), execute: () => "ok" });
const chat: Recording["provider"] = (options) => ({
  model: createOpenAI(options).chat("gpt-4.1-nano"),
});
const responses: Recording["provider"] = (options) => ({
  model: createOpenAI(options).responses("gpt-5-mini"),
  tools: { calculator: any },
});
const claude: Recording["provider"] = (options) => ({
  model: createAnthropic(options)("claude-sonnet-4-5"),
  tools: { updateIssueList: any },
});
const gemini: Recording["provider"] = (options) => ({
  model: createGoogleGenerativeAI(options)("gemini-2.5-pro"),
  tools: { weather: any },
});
const quota = { reason: "quota", retryable: false };
// These recordings end on a tool call, so the run ends at its step limit.
const wantsMore = { code: "MAX_STEPS_ERROR" } as const;

const RECORDINGS: Record<string, Recording> = {
  "openai-text.json": { provider: chat, usage: [16, 0, 0, 363, 0] },
  "reasoning-model-legacy-parameter-error.json": {
    provider: chat,
    status: 400,
    error: { reason: "request", retryable: false },
  },
  "openai-reasoning-encrypted-content.1.chunks.txt": {
    provider: responses,
    usage: [914, 0, 0, 92, 0],
    calls: ["calculator", "calculator", "calculator"],
  },
  "openai-file-search-tool.1.json": {
    provider: (options) => ({
      ...responses(options),
      tools: { file_search: createOpenAI(options).tools.fileSearch({ vectorStoreIds: ["store"] }) },
    }),
    usage: [3700, 2560, 0, 741, 640],
    calls: ["file_search"],
  },
  "openai-error.1.json": { provider: responses, status: 429, error: quota },
  "openai-error.1.chunks.txt": { provider: responses, error: quota },
  "anthropic-text.json": { provider: claude, usage: [12, 0, 0, 29, 0] },
  "anthropic-tool-no-args.chunks.txt": {
    provider: claude,
    usage: [565, 0, 0, 48, 0],
    calls: ["updateIssueList"],
    input: {},
    error: wantsMore,
  },
  "anthropic-code-execution-20260120-prompt-cache.1.chunks.txt": {
    provider: (options) => ({
      ...claude(options),
      tools: { code_execution: createAnthropic(options).tools.codeExecution_20260120() },
    }),
    usage: [9632, 6289, 3337, 198, 0],
    calls: ["code_execution", "code_execution"],
  },
  "anthropic-claude-opus-5-reasoning-high.1.json": {
    provider: claude,
    usage: [51, 0, 0, 1699, 139],
  },
  "anthropic-refusal.json": {
    provider: claude,
    usage: [18, 0, 0, 5, 0],
    error: { reason: "content-filter" },
  },
  "google-text.chunks.txt": { provider: gemini, usage: [9, 0, 0, 208, 185] },
  "google-tool-call.json": {
    provider: gemini,
    usage: [29, 0, 0, 908, 893],
    calls: ["weather"],
    error: wantsMore,
  },
  "google-429-retry-info.json": {
    provider: gemini,
    status: 429,
    error: { reason: "rate-limit", retryable: true, retryAfterMs: 34_400 },
  },
  "xai-tool-call.json": {
    provider: (options) => ({
      model: createOpenAICompatible({
        ...options,
        name: "xai",
        baseURL: "http://recording.invalid",
      })("grok-3-mini"),
      tools: { weather: any },
    }),
    usage: [307, 244, 0, 281, 255],
    calls: ["weather"],
    error: wantsMore,
  },
};

/** Recorded provider responses, served to the real provider packages and run through an agent. */
export const cases: Suite = async (data) => {
  const folder = join(data, "provider-responses");
  return readdirSync(folder).map((name) => ({
    name,
    async check() {
      const expected = RECORDINGS[name];
      assert.ok(expected, "No result is listed for this recording.");
      const { result, unsent } = await replay(
        name,
        readFileSync(join(folder, name), "utf8"),
        expected,
      );

      assert.partialDeepStrictEqual(
        result,
        expected.error ? { error: { code: "AGENT_ERROR", ...expected.error } } : { ok: true },
      );
      const { inputTokens, cacheReadTokens, cacheWriteTokens, outputTokens, reasoningTokens } =
        result.usage;
      assert.deepEqual(
        [inputTokens, cacheReadTokens, cacheWriteTokens, outputTokens, reasoningTokens],
        expected.usage ?? [0, 0, 0, 0, 0],
      );
      const calls = result.trace.filter(({ type }) => type === "tool");
      assert.deepEqual(
        calls.map(({ id, error }) => error ?? id),
        expected.calls ?? [],
      );
      if ("input" in expected) assert.deepEqual(calls[0]?.input, expected.input);
      assert.equal(unsent, 0);
    },
  }));
};

async function replay(
  name: string,
  text: string,
  { provider, status, error }: Recording,
): Promise<{ result: RunResult<string>; unsent: number }> {
  const isStream = name.endsWith(".txt");
  const bodies = isStream
    ? text
        .trim()
        .split(/\n(?=\{"type":"response\.created")/)
        .map((events) => events.replace(/^.+$/gm, "data: $&\n") + "\n")
    : [text];
  const headers = { "content-type": isStream ? "text/event-stream" : "application/json" };
  const fetch = async (): Promise<Response> =>
    new Response(bodies.shift() ?? assert.fail("One request too many."), { status, headers });
  const recorded = agent({
    name: "recorded",
    ...provider({ apiKey: "key", fetch }),
    maxSteps: bodies.length,
    // Retries stay on where a failure is not retryable, to show that none is made.
    settings: error?.retryable ? { maxRetries: 0 } : {},
  });
  const started = await recorded[isStream ? "stream" : "generate"]({ prompt: "Hello" });
  return { result: "result" in started ? await started.result : started, unsent: bodies.length };
}
