import assert from "node:assert/strict";
import { agent, unwrap } from "@funkai/agents";
import { generateText, isStepCount, streamText, zodSchema } from "ai";
import { z } from "zod";
import { measure, report } from "./measure.ts";
import { check, instantModel } from "./support.ts";

const DELTAS = 5000;
const model = instantModel({ rounds: 5, deltas: DELTAS });
const add = {
  description: "Adds two numbers",
  inputSchema: z.object({ a: z.number(), b: z.number() }),
  execute: ({ a, b }: { a: number; b: number }): number => a + b,
};
const adder = agent({ name: "adder", model, tools: { add } });

const bare =
  (
    tool:
      | typeof add
      | (Omit<typeof add, "inputSchema"> & {
          inputSchema: ReturnType<typeof zodSchema<{ a: number; b: number }>>;
        }),
  ) =>
  async (): Promise<void> => {
    const { text, steps } = await generateText({
      model,
      prompt: "Add",
      tools: { add: tool },
      stopWhen: isStepCount(20),
    });
    assert.ok(text === "done" && steps.length === 6);
  };
const run = await measure({
  funkai: async () => check(await adder.generate({ prompt: "Add" }), "done"),
  usual: bare(add),
  // The SDK's fastest form: the schema is converted once, not on every step.
  fastest: bare({ ...add, inputSchema: zodSchema(add.inputSchema) }),
});
console.log(
  `  five tool calls: ${run.funkai.toFixed(0)} µs; generateText ${run.usual.toFixed(0)} µs, at its fastest ${run.fastest.toFixed(0)} µs`,
);
report("against generateText", run.funkai / run.usual, { atMost: 1.15 });
report("against generateText with zodSchema()", run.funkai / run.fastest, { atMost: 1.15 });

async function read(parts: AsyncIterable<{ type: string }>): Promise<void> {
  let deltas = 0;
  for await (const { type } of parts) if (type === "text-delta") deltas++;
  assert.equal(deltas, DELTAS);
}
const talker = agent({ name: "talker", model });
const streamed = await measure({
  funkai: async () => read(unwrap(await talker.stream({ prompt: "Talk" })).fullStream),
  sdk: () => read(streamText({ model, prompt: "Talk" }).stream),
});
console.log(
  `  a streamed delta: ${(streamed.funkai / DELTAS).toFixed(1)} µs; streamText ${(streamed.sdk / DELTAS).toFixed(1)} µs`,
);
report("against streamText", streamed.funkai / streamed.sdk, { atMost: 1.15 });
