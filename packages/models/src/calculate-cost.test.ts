import { calculateCost } from "@funkai/models";
import * as fc from "fast-check";
import { expect, it } from "vitest";

const base = { input: 2e-6, cacheRead: 0.2e-6, output: 10e-6 };
const long = { above: 200_000, input: 4e-6, cacheRead: 0.4e-6, output: 10e-6 };
const tiered = { ...base, tiers: [long] };
const writes = { ...base, cacheWrite: 2.5e-6, cacheWrite1h: 4e-6 };
const usd = (value: number) => expect.closeTo(value, 12);

it.each([
  ["cached input once", { inputTokens: 10_000, cacheReadTokens: 8000 }, tiered, 0.0056],
  ["reasoning once", { outputTokens: 1000, reasoningTokens: 600 }, tiered, 0.01],
  [
    "the SDK's nested usage as the flat one",
    {
      inputTokens: 10_000,
      inputTokenDetails: { noCacheTokens: 1000, cacheReadTokens: 8000, cacheWriteTokens: 1000 },
      outputTokens: 1000,
      outputTokenDetails: { textTokens: 400, reasoningTokens: 600 },
    },
    { ...writes, reasoning: 20e-6 },
    0.0221,
  ],
  ["a long call at its tier", { inputTokens: 250_000, cacheReadTokens: 200_000 }, tiered, 0.28],
  ["a call on the threshold at the base rate", { inputTokens: 200_000 }, tiered, 0.4],
  ["a call one token past it at the tier", { inputTokens: 200_001 }, tiered, 0.800004],
  [
    "the highest tier passed, in any order",
    { inputTokens: 600_000 },
    { ...base, tiers: [{ ...long, above: 500_000, input: 8e-6 }, long] },
    4.8,
  ],
  [
    "cached tokens as input when there is no cache price",
    { inputTokens: 10_000, cacheReadTokens: 6000, cacheWriteTokens: 2000 },
    { input: 2e-6, output: 10e-6 },
    0.02,
  ],
  [
    "nothing for a cache that is priced at 0",
    { inputTokens: 1000, cacheReadTokens: 1000 },
    { ...base, cacheRead: 0 },
    0,
  ],
  [
    "one-hour writes at their own rate",
    { inputTokens: 3000, cacheWriteTokens: 3000, cacheWrite1hTokens: 1000 },
    writes,
    0.009,
  ],
  [
    "one-hour writes as ordinary writes when there is no such rate",
    { inputTokens: 3000, cacheWriteTokens: 3000, cacheWrite1hTokens: 1000 },
    { ...base, cacheWrite: 2.5e-6 },
    0.0075,
  ],
  ["reasoning that was counted apart", { outputTokens: 26, reasoningTokens: 255 }, base, 0.00281],
  ["nothing for no usage", {}, tiered, 0],
])("bills %s", (_, usage, pricing, total) => {
  expect(calculateCost(usage, pricing).total).toEqual(usd(total));
});

it("splits the cost into parts that do not overlap", () => {
  const usage = {
    inputTokens: 10_000,
    cacheReadTokens: 5000,
    cacheWriteTokens: 2000,
    outputTokens: 1000,
    reasoningTokens: 600,
  };
  expect(calculateCost(usage, { ...writes, reasoning: 20e-6 })).toEqual({
    input: usd(0.006),
    cacheRead: usd(0.001),
    cacheWrite: usd(0.005),
    output: usd(0.004),
    reasoning: usd(0.012),
    total: usd(0.028),
  });
  expect(calculateCost(usage, writes)).toMatchObject({ output: usd(0.01), reasoning: 0 });
});

it("never gives a negative or non-finite cost", async () => {
  const odd = fc.constantFrom(Number.NaN, Infinity, -Infinity, -1);
  const count = fc.oneof(fc.integer(), odd, fc.constant(undefined));
  const rate = fc.oneof(fc.double({ min: -1, max: 1 }), odd);
  const usages = fc.record({
    inputTokens: count,
    outputTokens: count,
    cacheReadTokens: count,
    cacheWriteTokens: count,
    cacheWrite1hTokens: count,
    reasoningTokens: count,
  });
  const prices = fc.record({ input: rate, output: rate, cacheRead: rate, reasoning: rate });
  const property = fc.property(usages, prices, (usage, pricing) => {
    const parts = Object.values(calculateCost(usage, pricing));
    expect(parts.filter((part) => !(part >= 0 && part < Infinity))).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

it("bills every token exactly once", async () => {
  const one = { input: 1, output: 1, cacheRead: 1, cacheWrite: 1, cacheWrite1h: 1, reasoning: 1 };
  const counts = fc.array(fc.nat(1e6), { minLength: 6, maxLength: 6 });
  const property = fc.property(counts, ([fresh, read, write, hour, text, reasoning]) => {
    const usage = {
      inputTokens: fresh + read + write + hour,
      cacheReadTokens: read,
      cacheWriteTokens: write + hour,
      cacheWrite1hTokens: hour,
      outputTokens: text + reasoning,
      reasoningTokens: reasoning,
    };
    expect(calculateCost(usage, one).total).toBe(usage.inputTokens + usage.outputTokens);
  });
  await fc.assert(property, { seed: 1 });
});
