// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type AnthropicModelId, rows } from "./data/anthropic.ts";

export type { AnthropicModelId };

const index = fromRows("anthropic", rows);

/** Every Anthropic model in the catalog, by id. */
export const anthropicModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Anthropic model with this id or alias, or null. */
export const anthropicModel = index.find as ProviderLookUp<AnthropicModelId>;
