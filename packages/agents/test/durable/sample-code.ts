// The code that wrote fixtures/format-1.json. Every later release must resume those runs with it,
// so neither this file nor that one may change.
import { agent, flowAgent, summarize, tool, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

export const values = () => ({
  date: new Date(5),
  map: new Map([[1n, new Set([undefined])]]),
  bytes: Uint8Array.of(1, 2, 3).subarray(1),
  buffer: Buffer.from("é"),
  url: new URL("https://example.com/a"),
});

/** `ran` is told of each piece of work that really runs. */
export function sampleCode(ran: (work: string) => void, isMended = false) {
  const usage = { inputTokens: 10, outputTokens: 2 };
  const pricing = { mock: { input: 0.5, output: 1 } };
  const model = mockModel(({ prompt }) => {
    ran("model");
    const wantsRefund = JSON.stringify(prompt.at(-1)).includes("Refund me");
    return wantsRefund
      ? { toolCalls: [{ toolName: "refund", input: { amount: 4 } }], usage }
      : { text: "Done", usage };
  });
  const refund = tool({
    description: "Refunds",
    inputSchema: z.object({ amount: z.number() }),
    needsApproval: true,
    execute: ({ amount }) => (ran("refund"), amount),
  });
  const clerk = agent({
    name: "clerk",
    model,
    pricing,
    tools: { refund },
    transformContext: summarize({ model, above: 100 }),
  });

  const everything = flowAgent(
    { name: "everything", input: z.object({ at: z.date() }), output: z.unknown() },
    async ({ $ }) => {
      const work = <Value>(name: string, value: Value) => (ran(name), value);
      let tries = 0;
      const results = [
        await $.step({ id: "a/b", execute: () => work("step", values()) }),
        await $.step({
          id: "a/b",
          retry: { attempts: 2 },
          execute: () =>
            work("retry", tries++) ? "second" : Promise.reject(new TypeError("first")),
        }),
        await $.map({
          id: "map",
          input: [1, 2],
          execute: async ({ item, $ }) =>
            unwrap(await $.step({ id: "in", execute: () => work("map", item * 2) })),
        }),
        await $.each({ id: "each", input: [1], execute: () => work("each", 0) }),
        await $.reduce({
          id: "reduce",
          input: [1, 2],
          initial: 0,
          execute: ({ item, accumulator }) => work("reduce", item + accumulator),
        }),
        await $.while({
          id: "while",
          condition: ({ index }) => index < 2,
          execute: ({ index }) => work("while", index),
        }),
        await $.race({
          id: "race",
          entries: [() => new Promise(() => {}), () => work("race", "winner")],
        }),
        await $.step({
          id: "handled",
          execute: () => Promise.reject(work("handled", new RangeError("handled"))),
        }),
        await $.all({
          id: "all",
          entries: [
            async (_, $) =>
              unwrap(await $.agent({ id: "ask", agent: clerk, input: "Refund me" })).output,
            async (_, $) =>
              unwrap(await $.ask({ id: "sure", question: "Sure?", schema: z.boolean() })),
          ],
        }),
      ];
      unwrap(
        await $.step({
          id: "last",
          execute: () => (isMended ? work("last", 0) : Promise.reject(new Error("broken"))),
        }),
      );
      return results.map((result): unknown =>
        result.ok ? result.value : result.error.cause?.name,
      );
    },
  );
  return { clerk, everything };
}
