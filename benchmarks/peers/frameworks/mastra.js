import assert from "node:assert/strict";
import { Agent } from "@mastra/core/agent";
import { createTool } from "@mastra/core/tools";
import { createStep, createWorkflow } from "@mastra/core/workflows";
import { z } from "zod";
import { countDeltas, DELTAS, instantModel, ITEMS, ROUNDS, STEPS } from "../../workloads.ts";

// Its fastest form: no storage, no validation between steps, and no step events.
const options = {
  validateInputs: false,
  emitStepEvents: false,
  shouldPersistSnapshot: () => false,
};
const numbers = { inputSchema: z.number(), outputSchema: z.number() };

async function run(workflow, inputData) {
  return (await (await workflow.createRun()).start({ inputData })).result;
}

export function fanOut() {
  const double = createStep({
    id: "double",
    ...numbers,
    execute: async ({ inputData }) => inputData * 2,
  });
  const list = z.array(z.number());
  const workflow = createWorkflow({ id: "fan-out", inputSchema: list, outputSchema: list, options })
    .foreach(double, { concurrency: 16 })
    .commit();
  const items = Array.from({ length: ITEMS }, (_, index) => index);
  return async () =>
    assert.equal(
      (await run(workflow, items)).filter((value, index) => value === index * 2).length,
      ITEMS,
    );
}

export function sequence() {
  const add = createStep({
    id: "add",
    ...numbers,
    execute: async ({ inputData }) => inputData + 1,
  });
  const workflow = createWorkflow({ id: "sequence", ...numbers, options })
    .dountil(add, async ({ inputData }) => inputData >= STEPS)
    .commit();
  return async () => assert.equal(await run(workflow, 0), STEPS);
}

export function tools() {
  const inputSchema = z.object({ a: z.number(), b: z.number() });
  const add = createTool({
    id: "add",
    description: "Adds",
    inputSchema,
    execute: async ({ a, b }) => a + b,
  });
  const agent = new Agent({
    id: "adder",
    name: "adder",
    instructions: "Add",
    model: instantModel({ rounds: ROUNDS }),
    tools: { add },
  });
  return async () => {
    const { text, steps } = await agent.generate("Add", { maxSteps: 20 });
    assert.deepEqual([text, steps.length], ["done", ROUNDS + 1]);
  };
}

export function stream() {
  const agent = new Agent({
    id: "talker",
    name: "talker",
    instructions: "Talk",
    model: instantModel({ deltas: DELTAS }),
  });
  return async () => countDeltas((await agent.stream("Talk")).fullStream);
}
