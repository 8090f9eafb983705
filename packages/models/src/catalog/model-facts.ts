import type { ModelDefinition, ModelPricing } from "../types.ts";

/** What a source says about a model. A field that it does not give is undefined. */
export interface ModelFacts {
  name?: string | undefined;
  family?: string | undefined;
  contextWindow?: number | undefined;
  maxOutput?: number | undefined;
  input?: readonly string[] | undefined;
  output?: readonly string[] | undefined;
  reasoning?: boolean | undefined;
  toolCall?: boolean | undefined;
  attachment?: boolean | undefined;
  structuredOutput?: boolean | undefined;
  pricing?: ModelPricing | undefined;
}

/** Facts by provider, then by model id. */
export type FactsByProvider = Map<string, Map<string, ModelFacts>>;

export function toDefinition(provider: string, id: string, facts: ModelFacts): ModelDefinition {
  let partial = false;
  function or<Value>(value: Value | undefined, blank: Value): Value {
    partial ||= value === undefined;
    return value ?? blank;
  }
  return {
    id,
    name: or(facts.name, id),
    provider,
    family: or(facts.family, ""),
    contextWindow: or(facts.contextWindow, 0),
    maxOutput: or(facts.maxOutput, 0),
    pricing: facts.pricing ?? { input: 0, output: 0 },
    modalities: { input: or(facts.input, []), output: or(facts.output, []) },
    capabilities: {
      reasoning: or(facts.reasoning, false),
      toolCall: or(facts.toolCall, false),
      attachment: or(facts.attachment, false),
      structuredOutput: or(facts.structuredOutput, false),
    },
    ...(partial ? { partial: true } : {}),
    ...(facts.pricing === undefined ? { unpriced: true } : {}),
  };
}

/** Turns prices per million tokens into prices per token, leaving out those not given. */
export function perToken(perMillion: Omit<ModelPricing, "tiers">): ModelPricing {
  const rates = Object.entries<number | undefined>(perMillion).flatMap(([kind, price]) =>
    // Rounding drops the division's noise: 0.4 / 1e6 is 4.0000000000000003e-7.
    price === undefined ? [] : [[kind, Number((price / 1e6).toPrecision(12))]],
  );
  return Object.fromEntries(rates) as ModelPricing;
}
