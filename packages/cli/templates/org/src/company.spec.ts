import assert from "node:assert/strict";
import { test } from "node:test";
import { unwrap } from "@funkai/agents";
import { createCompany } from "./company.ts";
import { scriptedModel } from "./scripted-model.ts";

async function release(isApproved: boolean): Promise<string> {
  const company = createCompany(scriptedModel());
  return unwrap(await company.generate({ prompt: "Release 1.2.0", onAsk: () => isApproved }))
    .output;
}

await test("releases only with an approval", async () => {
  assert.match(await release(true), /is live/);
  assert.match(await release(false), /held back/);
});
