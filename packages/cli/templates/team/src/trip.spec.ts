import assert from "node:assert/strict";
import { test } from "node:test";
import { collectUsages, unwrap } from "@funkai/agents";
import { scriptedModel } from "./scripted-model.ts";
import { createTripTeam } from "./trip.ts";

await test("plans with the work of both members", async () => {
  const trip = createTripTeam(scriptedModel());
  const { output, trace } = unwrap(await trip.generate({ prompt: "A weekend in Porto" }));
  const workers = new Set(collectUsages(trace).map(({ source }) => source.agentId));
  assert.ok(workers.has("guide") && workers.has("forecaster"));
  assert.match(output, /Saturday/);
});
