import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { calculateCost, modelFor, type TokenUsage } from "@funkai/models";
import type { Suite } from "../suite.ts";

interface PricedCall {
  provider: string;
  modelId: string;
  usage: TokenUsage;
  usd: number;
}

/** Real calls, priced by the built-in catalog, against prices on which two public lists agree. */
export const cases: Suite = async (folder) => {
  const lines = (await readFile(join(folder, "priced-usage.jsonl"), "utf8")).trim().split("\n");
  return lines.map((line, index) => {
    const call: PricedCall = JSON.parse(line);
    return {
      name: `line ${index + 1}, ${call.provider}/${call.modelId}`,
      check() {
        const entry = modelFor(call);
        assert.ok(entry && !entry.unpriced, "the catalog has no price");
        const { total } = calculateCost(call.usage, entry.pricing);
        assert.ok(Math.abs(total - call.usd) <= 1e-9, `got $${total}, expected $${call.usd}`);
      },
    };
  });
};
