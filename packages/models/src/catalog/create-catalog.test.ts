import { calculateCost, createCatalog } from "@funkai/models";
import * as fc from "fast-check";
import { expect, it } from "vitest";

const cost = { input: 2, output: 10, cache_read: 0.2 };
const long = { input: 4, output: 10, cache_read: 0.4 };
const oak = {
  name: "Oak 2",
  family: "oak",
  reasoning: true,
  tool_call: true,
  attachment: false,
  structured_output: true,
  modalities: { input: ["text", "image"], output: ["text"] },
  limit: { context: 400_000, output: 8000 },
  cost,
};
const read = (entry) => createCatalog({ acme: { models: { "oak-2": entry } } }).model("oak-2");

it("reads an entry, with prices per token", () => {
  expect(read(oak)).toStrictEqual({
    id: "oak-2",
    name: "Oak 2",
    provider: "acme",
    family: "oak",
    contextWindow: 400_000,
    maxOutput: 8000,
    pricing: { input: 2e-6, output: 10e-6, cacheRead: 0.2e-6 },
    modalities: { input: ["text", "image"], output: ["text"] },
    capabilities: { reasoning: true, toolCall: true, attachment: false, structuredOutput: true },
  });
});

it.each([
  ["its real threshold", { tiers: [{ ...long, tier: { type: "context", size: 272_000 } }] }, 0.5],
  ["200,000 when no threshold is given", {}, 1],
])("starts a tier at %s", (_, tiers, usd) => {
  const { pricing } = read({ cost: { ...cost, ...tiers, context_over_200k: long } });
  expect(calculateCost({ inputTokens: 250_000 }, pricing).total).toBeCloseTo(usd, 12);
});

it("leaves what is missing blank, and says so", () => {
  expect(read({ ...oak, family: undefined, limit: { context: "big" } })).toMatchObject({
    family: "",
    contextWindow: 0,
    maxOutput: 0,
    partial: true,
  });
});

it.each([
  undefined,
  {},
  { input: 2 },
  { input: "2", output: "10" },
  { input: -1, output: -1 },
  { ...cost, cache_read: "0.2" },
  { ...cost, tiers: [long] },
  { ...cost, tiers: [{ ...long, tier: { type: "region", size: 1 } }] },
])("takes the cost %j as unpriced", (odd) => {
  expect(read({ cost: odd })).toMatchObject({ unpriced: true, pricing: { input: 0, output: 0 } });
});

it("tells free from unpriced", () => {
  expect(read({ cost: { input: 0, output: 0 } })).not.toHaveProperty("unpriced");
});

it("does not take a reasoning rate of 0 as free reasoning", () => {
  expect(read({ cost: { ...cost, reasoning: 0 } }).pricing).not.toHaveProperty("reasoning");
});

it("prefers the maker, then a host, then a reseller, whatever the order", () => {
  const serves = { models: { "oak-2": oak } };
  const owner = (api) => createCatalog(api).model("oak-2").provider;
  expect(owner({ openrouter: serves, azure: serves, openai: serves })).toBe("openai");
  expect(owner({ openrouter: serves, azure: serves })).toBe("azure");
});

it("matches a date but no other suffix", () => {
  const { model } = createCatalog({ acme: { models: { "oak-2": oak } } });
  expect(model("oak-2-2026-01-31")?.id).toBe("oak-2");
  expect(model("oak-2-pro")).toBeNull();
  expect(model("gpt-4.1")).toBeNull();
});

it("prices the gateway by its own list before the maker's", () => {
  const { modelFor } = createCatalog({
    openai: { models: { "oak-2": oak, "oak-3": oak } },
    vercel: { models: { "openai/oak-2": oak } },
  });
  expect(modelFor({ provider: "gateway", modelId: "openai/oak-2" }).provider).toBe("vercel");
  expect(modelFor({ provider: "gateway", modelId: "openai/oak-3" }).provider).toBe("openai");
});

it("keeps a model called __proto__ as data", () => {
  const catalog = createCatalog(JSON.parse('{ "acme": { "models": { "__proto__": {} } } }'));
  expect(catalog.models().map((entry) => entry.id)).toEqual(["__proto__"]);
  expect(catalog.model("constructor")).toBeNull();
});

it.each([
  [null, "of type Null"],
  ["{}", "of type String"],
  [[], "of type Array"],
  [Promise.resolve({}), "of type Promise"],
  [{}, "holds no models"],
  [{ error: "rate limited" }, '"error" has no "models" object'],
])("refuses %j", (api, message) => {
  expect(() => createCatalog(api)).toThrow(message);
});

it("survives any value in any field", async () => {
  const key = fc.constantFrom(...Object.keys(oak));
  const property = fc.property(key, fc.jsonValue(), (field, value) => {
    const { pricing, contextWindow } = read({ ...oak, [field]: value });
    expect(Math.min(pricing.input, pricing.output, contextWindow)).toBeGreaterThanOrEqual(0);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
