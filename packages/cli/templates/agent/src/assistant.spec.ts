import assert from "node:assert/strict";
import { test } from "node:test";
import { unwrap } from "@funkai/agents";
import { createAssistant } from "./assistant.ts";
import { scriptedModel } from "./scripted-model.ts";

await test("answers from the list", async () => {
  const assistant = createAssistant(scriptedModel(), ["Buy milk"]);
  const { output } = unwrap(await assistant.generate({ prompt: "What is on my list?" }));
  assert.match(output, /Buy milk/);
});

await test("adds a task only when that is approved", async () => {
  const tasks: string[] = [];
  const assistant = createAssistant(scriptedModel(), tasks);
  unwrap(await assistant.generate({ prompt: "Add Sell the car", onAsk: () => false }));
  unwrap(await assistant.generate({ prompt: "Add Buy milk", onAsk: () => true }));
  assert.deepEqual(tasks, ["Buy milk"]);
});
