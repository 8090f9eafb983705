import assert from "node:assert/strict";
import { test } from "node:test";
import { memoryStore, unwrap } from "@funkai/agents";
import { createArticleFlow } from "./article.ts";
import { scriptedModel } from "./scripted-model.ts";

await test("waits for a yes, and then publishes without writing again", async () => {
  const model = scriptedModel();
  const article = createArticleFlow(model);
  const run = { store: memoryStore(), runId: "tides" };

  const first = await article.generate({ ...run, input: { topic: "Tides" } });
  assert.equal(first.ok || first.error.code, "PAUSED");

  const { output } = unwrap(await article.resume({ ...run, answers: { approve: true } }));
  assert.equal(output.published, true);
  assert.equal(output.sections.length, 2);
  assert.equal(model.calls.length, 3);
});
