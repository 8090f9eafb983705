import type { ModelPricing } from "../types.ts";
import { type FactsByProvider, type ModelFacts, perToken } from "./model-facts.ts";

type Json = Record<string, unknown>;
type Report = (problem: string) => void;

const SHAPE = "Expected the parsed models.dev api.json: { [provider]: { models: { [id]: … } } }.";

/**
 * Reads a models.dev `api.json`. Anything of another overall shape throws. A single field of the
 * wrong type is reported and read as missing, so one odd entry cannot take the rest down.
 */
export function readModelsDev(api: unknown, report: Report = () => {}): FactsByProvider {
  if (!isObject(api)) throw new TypeError(`The catalog is ${kindOf(api)}. ${SHAPE}`);
  const providers: FactsByProvider = new Map();
  for (const [provider, entry] of Object.entries(api)) {
    if (!isObject(entry) || !isObject(entry.models)) {
      throw new TypeError(`"${provider}" has no "models" object. ${SHAPE}`);
    }
    const models = new Map<string, ModelFacts>();
    for (const [id, model] of Object.entries(entry.models)) {
      const here: Report = (problem) => report(`${provider}/${id}: ${problem}`);
      if (isObject(model)) models.set(id, readModel(model, here));
      else here(`the entry is ${kindOf(model)}, not an object`);
    }
    providers.set(provider, models);
  }
  if (![...providers.values()].some((models) => models.size > 0)) {
    throw new TypeError(`The catalog holds no models. ${SHAPE}`);
  }
  return providers;
}

function readModel(model: Json, report: Report): ModelFacts {
  function field<Value>(from: Json, key: string, is: (value: unknown) => value is Value) {
    const value = from[key];
    if (is(value)) return value;
    if (value != null) report(`"${key}" cannot be ${JSON.stringify(value)}`);
    return undefined;
  }
  const limit = field(model, "limit", isObject) ?? {};
  const modalities = field(model, "modalities", isObject) ?? {};
  const cost = field(model, "cost", isObject);
  return {
    name: field(model, "name", isString),
    family: field(model, "family", isString),
    contextWindow: field(limit, "context", isAmount),
    maxOutput: field(limit, "output", isAmount),
    input: field(modalities, "input", isWords)?.slice(),
    output: field(modalities, "output", isWords)?.slice(),
    reasoning: field(model, "reasoning", isBoolean),
    toolCall: field(model, "tool_call", isBoolean),
    attachment: field(model, "attachment", isBoolean),
    structuredOutput: field(model, "structured_output", isBoolean),
    pricing: cost && readPricing(cost, report),
  };
}

/** A price that can be read only in part is no price: the rest would be billed wrongly. */
function readPricing(cost: Json, report: Report): ModelPricing | undefined {
  // Routers such as `openrouter/auto` give a negative price to say that it varies.
  if (typeof cost.input === "number" && cost.input < 0) return undefined;
  const base = readRates(cost);
  const tiers = readTiers(cost);
  if (base && tiers) return tiers.length > 0 ? { ...base, tiers } : base;
  report(`"cost" cannot be ${JSON.stringify(cost)}`);
  return undefined;
}

function readTiers(cost: Json): ModelPricing["tiers"] {
  const listed = cost.tiers ?? [];
  if (!Array.isArray(listed)) return undefined;
  // `context_over_200k` repeats the first tier under a name that misstates its threshold.
  const fallback = listed.length === 0 && cost.context_over_200k != null;
  const tiers = [];
  for (const entry of fallback ? [cost.context_over_200k] : listed) {
    if (!isObject(entry)) return undefined;
    const tier = fallback ? { size: 200_000 } : entry.tier;
    if (!isObject(tier) || (tier.type ?? "context") !== "context") return undefined;
    const rates = readRates(entry);
    if (rates === undefined || !isAmount(tier.size)) return undefined;
    tiers.push({ above: tier.size, ...rates });
  }
  return tiers.toSorted((a, b) => a.above - b.above);
}

function readRates(cost: Json): ModelPricing | undefined {
  const { input, output } = cost;
  const cacheRead = cost.cache_read ?? cost.cached_input ?? undefined;
  const cacheWrite = cost.cache_write ?? undefined;
  // No provider gives reasoning away while it bills output, so 0 means "no rate of its own".
  const reasoning = cost.reasoning || undefined;
  if (!isAmount(input) || !isAmount(output)) return undefined;
  if (!isOptional(cacheRead) || !isOptional(cacheWrite) || !isOptional(reasoning)) return undefined;
  return perToken({ input, output, cacheRead, cacheWrite, reasoning });
}

const isObject = (value: unknown): value is Json =>
  Object.prototype.toString.call(value) === "[object Object]";
const isString = (value: unknown): value is string => typeof value === "string";
const isBoolean = (value: unknown): value is boolean => typeof value === "boolean";
const isAmount = (value: unknown): value is number =>
  typeof value === "number" && value >= 0 && value < Infinity;
const isOptional = (value: unknown): value is number | undefined =>
  value === undefined || isAmount(value);
const isWords = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((word) => isString(word) && /^[\w-]+$/.test(word));

function kindOf(value: unknown): string {
  return `of type ${Object.prototype.toString.call(value).slice("[object ".length, -1)}`;
}
