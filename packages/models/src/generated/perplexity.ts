// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type PerplexityModelId, rows } from "./data/perplexity.ts";

export type { PerplexityModelId };

const index = fromRows("perplexity", rows);

/** Every Perplexity model in the catalog, by id. */
export const perplexityModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Perplexity model with this id or alias, or null. */
export const perplexityModel = index.find as ProviderLookUp<PerplexityModelId>;
