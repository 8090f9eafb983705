import assert from "node:assert/strict";
import { type FlexibleSchema, generateText, isStepCount, streamText, zodSchema } from "ai";
import { z } from "zod";
import type { Work } from "../measure.ts";
import { countDeltas, DELTAS, instantModel, ROUNDS } from "../workloads.ts";

const Sum = z.object({ a: z.number(), b: z.number() });

/** The SDK's fastest form: the schema is converted once, not on every step. */
export function tools(inputSchema: FlexibleSchema<z.infer<typeof Sum>> = zodSchema(Sum)): Work {
  const model = instantModel({ rounds: ROUNDS });
  const add = {
    description: "Adds",
    inputSchema,
    execute: ({ a, b }: z.infer<typeof Sum>) => a + b,
  };
  return async () => {
    const { text, steps } = await generateText({
      model,
      prompt: "Add",
      tools: { add },
      stopWhen: isStepCount(20),
    });
    assert.ok(text === "done" && steps.length === ROUNDS + 1);
  };
}

/** As its documentation writes a tool. */
export function plainTools(): Work {
  return tools(Sum);
}

export function stream(): Work {
  const model = instantModel({ deltas: DELTAS });
  return () => countDeltas(streamText({ model, prompt: "Talk" }).stream);
}
