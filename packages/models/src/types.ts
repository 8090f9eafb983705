/** Prices in USD per token. Without its own rate, a kind of token is billed as input or output. */
export interface ModelPricing {
  readonly input: number;
  readonly output: number;
  readonly cacheRead?: number;
  readonly cacheWrite?: number;
  /** Writes to a cache that lasts an hour. Defaults to `cacheWrite`. */
  readonly cacheWrite1h?: number;
  readonly reasoning?: number;
  /** A call with more input tokens than `above` is billed whole at that tier's rates. */
  readonly tiers?: readonly ({ readonly above: number } & Omit<ModelPricing, "tiers">)[];
}

/** One model as one provider serves it. */
export interface ModelDefinition {
  /** The id that the provider's API takes, without a provider prefix. */
  readonly id: string;
  readonly name: string;
  readonly provider: string;
  readonly family: string;
  readonly contextWindow: number;
  readonly maxOutput: number;
  readonly pricing: ModelPricing;
  readonly modalities: { readonly input: readonly string[]; readonly output: readonly string[] };
  readonly capabilities: {
    readonly reasoning: boolean;
    readonly toolCall: boolean;
    readonly attachment: boolean;
    readonly structuredOutput: boolean;
  };
  /** Some field had no source. It is false, empty or 0, never guessed. */
  readonly partial?: true;
  /** No price is known, which is not the same as free: `pricing` holds zeros. */
  readonly unpriced?: true;
}

/** Token counts. Input includes cache reads and writes, and output includes reasoning. */
export interface TokenUsage {
  inputTokens: number;
  outputTokens: number;
  totalTokens: number;
  cacheReadTokens: number;
  cacheWriteTokens: number;
  reasoningTokens: number;
}

/** A cost in USD. The parts never overlap, and `total` is their sum. */
export interface UsageCost {
  input: number;
  output: number;
  cacheRead: number;
  cacheWrite: number;
  reasoning: number;
  total: number;
}

/** Where the catalog's data came from. */
export interface CatalogSource {
  readonly name: string;
  readonly version: string;
  /** An SPDX identifier. */
  readonly license: string;
}

/** Finds one provider's model. An id that the catalog lists always has an entry. */
export interface ProviderLookUp<Id extends string> {
  (id: Id): ModelDefinition;
  (id: Id | (string & {})): ModelDefinition | null;
}
