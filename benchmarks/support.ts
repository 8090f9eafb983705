import { flowAgent, type Model, type RunResult, unwrap } from "@funkai/agents";
import type { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

type Response = Awaited<ReturnType<ReturnType<typeof mockModel>["doGenerate"]>>;

const usage = {
  inputTokens: { total: 100, noCache: 100, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: 10, text: 10, reasoning: 0 },
};

/** A model that costs next to no time: it calls `add` once a round for `rounds` rounds, or streams `deltas` words. */
export function instantModel({
  rounds = 0,
  deltas = 0,
}: {
  rounds?: number;
  deltas?: number;
}): Extract<Model, { specificationVersion: "v4" }> {
  const stop = { unified: "stop", raw: "stop" } as const;
  return {
    specificationVersion: "v4",
    provider: "openai.responses",
    modelId: "gpt-4.1",
    supportedUrls: {},
    async doGenerate({ prompt }): Promise<Response> {
      const round = rounds === 0 ? 0 : prompt.filter(({ role }) => role === "tool").length;
      if (round >= rounds)
        return {
          content: [{ type: "text", text: "done" }],
          finishReason: stop,
          usage,
          warnings: [],
        };
      const call = {
        type: "tool-call",
        toolCallId: `call_${round}`,
        toolName: "add",
        input: `{"a":${round},"b":1}`,
      } as const;
      return {
        content: [call],
        finishReason: { unified: "tool-calls", raw: "tool_calls" },
        usage,
        warnings: [],
      };
    },
    async doStream() {
      let sent = -1;
      const stream = new ReadableStream({
        pull(controller) {
          if (sent === -1) controller.enqueue({ type: "text-start", id: "0" });
          else if (sent < deltas)
            controller.enqueue({ type: "text-delta", id: "0", delta: `w${(sent % 90) + 10} ` });
          else {
            controller.enqueue({ type: "text-end", id: "0" });
            controller.enqueue({ type: "finish", finishReason: stop, usage });
            controller.close();
          }
          sent++;
        },
      });
      return { stream };
    },
  };
}

/** `input` traced steps, one after another. Each adds one. */
export const sequence = flowAgent(
  { name: "sequence", input: z.number(), output: z.number() },
  async ({ input, $ }) => {
    let count = 0;
    while (count < input) count = unwrap(await $.step({ id: "add", execute: () => count + 1 }));
    return count;
  },
);

/** `input` traced steps, sixteen at a time. Each doubles its item, and the output is how many did. */
export const fanOut = flowAgent(
  { name: "fan-out", input: z.number(), output: z.number() },
  async ({ input, $ }) => {
    const doubled = await $.map({
      id: "items",
      input: Array.from({ length: input }, (_, index) => index),
      concurrency: 16,
      execute: async ({ item, $ }) =>
        unwrap(await $.step({ id: "double", execute: () => item * 2 })),
    });
    return unwrap(doubled).filter((value, index) => value === index * 2).length;
  },
);

export function check<Output>(result: RunResult<Output>, expected: Output): void {
  const { output } = unwrap(result);
  if (output !== expected) throw new Error(`Expected ${String(expected)}, got ${String(output)}.`);
}
