import type { ModelPricing, TokenUsage, UsageCost } from "./types.ts";

type Counts<Key extends string> = { [Each in Key]?: number | undefined };

/**
 * What one model call cost, with every token billed once. `usage` is flat, or nested as the AI SDK
 * gives it. `cacheWrite1hTokens` is the part of `cacheWriteTokens` that went to a one-hour cache.
 * A negative or non-finite figure counts as 0.
 */
export function calculateCost(
  usage: Counts<keyof TokenUsage | "cacheWrite1hTokens"> & {
    inputTokenDetails?:
      | Counts<"noCacheTokens" | "cacheReadTokens" | "cacheWriteTokens">
      | undefined;
    outputTokenDetails?: Counts<"textTokens" | "reasoningTokens"> | undefined;
  },
  pricing: ModelPricing,
): UsageCost {
  const { inputTokenDetails: cached, outputTokenDetails: written } = usage;
  const inputTokens = amount(usage.inputTokens);
  const readTokens = amount(usage.cacheReadTokens ?? cached?.cacheReadTokens);
  const hourTokens = amount(usage.cacheWrite1hTokens);
  const writeTokens = Math.max(
    amount(usage.cacheWriteTokens ?? cached?.cacheWriteTokens),
    hourTokens,
  );
  const reasoningTokens = amount(usage.reasoningTokens ?? written?.reasoningTokens);
  const reported = amount(usage.outputTokens);
  // A part cannot exceed its whole, so such a provider counted reasoning apart from output.
  const outputTokens = reasoningTokens > reported ? reported + reasoningTokens : reported;

  const rates = ratesAt(inputTokens, pricing);
  const writeRate = rates.cacheWrite ?? rates.input;
  const atReasoningRate = rates.reasoning === undefined ? 0 : reasoningTokens;

  const input = amount(inputTokens - readTokens - writeTokens) * amount(rates.input);
  const output = (outputTokens - atReasoningRate) * amount(rates.output);
  const cacheRead = readTokens * amount(rates.cacheRead ?? rates.input);
  const cacheWrite =
    (writeTokens - hourTokens) * amount(writeRate) +
    hourTokens * amount(rates.cacheWrite1h ?? writeRate);
  const reasoning = atReasoningRate * amount(rates.reasoning);
  const total = input + output + cacheRead + cacheWrite + reasoning;
  return { input, output, cacheRead, cacheWrite, reasoning, total };
}

function ratesAt(inputTokens: number, pricing: ModelPricing): ModelPricing {
  let rates = pricing;
  let passed = -1;
  for (const tier of pricing.tiers ?? []) {
    if (inputTokens > tier.above && tier.above > passed) {
      rates = tier;
      passed = tier.above;
    }
  }
  return rates;
}

function amount(value: number | undefined): number {
  return value !== undefined && value > 0 && value < Infinity ? value : 0;
}
