import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { calculateCost, modelFor } from "@funkai/models";
import { calcPrice } from "@pydantic/genai-prices";
import { measure, median, report } from "./measure.ts";

const IMPORT_ROUNDS = 11;

// Ids as providers answer with them: plain, dated, and with a region.
const calls = [
  ["openai.responses", "openai", "gpt-4.1"],
  ["openai.responses", "openai", "gpt-5-mini-2025-08-07"],
  ["anthropic.messages", "anthropic", "claude-sonnet-4-5-20250929"],
  ["google.generative-ai", "google", "gemini-2.5-pro"],
  ["amazon-bedrock", "aws", "us.anthropic.claude-sonnet-4-6"],
] as const;
const usage = { inputTokens: 10_000, cacheReadTokens: 8000, outputTokens: 500 };
const theirUsage = { input_tokens: 10_000, cache_read_tokens: 8000, output_tokens: 500 };

function ours(): number {
  let usd = 0;
  for (const [provider, , modelId] of calls) {
    const entry = modelFor({ provider, modelId });
    usd += entry ? calculateCost(usage, entry.pricing).total : Number.NaN;
  }
  return usd;
}

function theirs(): number {
  let usd = 0;
  for (const [, providerId, modelId] of calls) {
    usd += calcPrice(theirUsage, modelId, { providerId })?.total_price ?? Number.NaN;
  }
  return usd;
}

const expected = theirs();
const checked = (work: () => number) => () => assert.ok(Math.abs(work() - expected) < 1e-12);
const micros = await measure(
  { funkai: checked(ours), genaiPrices: checked(theirs) },
  { warmUpMs: 500, roundMs: 100 },
);
const perCall = (total: number): string => `${(total / calls.length).toFixed(2)} µs`;
console.log(
  `  look-up plus cost: ${perCall(micros.funkai)} against ${perCall(micros.genaiPrices)}`,
);
report("speed over @pydantic/genai-prices", micros.genaiPrices / micros.funkai, { atLeast: 5 });

/** Milliseconds to import a package in a new process. */
function coldImport(specifier: string): number {
  const script = `
    const start = performance.now();
    await import(${JSON.stringify(specifier)});
    console.log(performance.now() - start);`;
  const options = { cwd: import.meta.dirname, encoding: "utf8" } as const;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], options));
}

const rounds = Array.from({ length: IMPORT_ROUNDS }, () => ({
  funkai: coldImport("@funkai/models"),
  genaiPrices: coldImport("@pydantic/genai-prices"),
}));
const ourMs = median(rounds.map((round) => round.funkai));
const theirMs = median(rounds.map((round) => round.genaiPrices));
console.log(`  import: ${ourMs.toFixed(1)} ms against ${theirMs.toFixed(1)} ms`);
report("import time over @pydantic/genai-prices", ourMs / theirMs, { atMost: 0.25 });
