import assert from "node:assert/strict";
import { Agent, Runner, tool, Usage } from "@openai/agents";
import { z } from "zod";
import { ROUNDS } from "../../workloads.ts";

// Its own model interface, which is faster than its adapter for the AI SDK.
const model = {
  async getResponse({ input }) {
    const round = input.filter(({ type }) => type === "function_call_result").length;
    const item =
      round < ROUNDS
        ? {
            type: "function_call",
            callId: `call_${round}`,
            name: "add",
            arguments: `{"a":${round},"b":1}`,
          }
        : {
            type: "message",
            role: "assistant",
            status: "completed",
            content: [{ type: "output_text", text: "done" }],
          };
    return { usage: new Usage({ inputTokens: 100, outputTokens: 10 }), output: [item] };
  },
};

export function tools() {
  const add = tool({
    name: "add",
    description: "Adds",
    parameters: z.object({ a: z.number(), b: z.number() }),
    execute: ({ a, b }) => a + b,
  });
  const agent = new Agent({ name: "adder", model, tools: [add] });
  const runner = new Runner({ tracingDisabled: true });
  return async () => {
    const { finalOutput, rawResponses } = await runner.run(agent, "Add");
    assert.deepEqual([finalOutput, rawResponses.length], ["done", ROUNDS + 1]);
  };
}
