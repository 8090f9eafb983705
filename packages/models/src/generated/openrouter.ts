// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type OpenRouterModelId, rows } from "./data/openrouter.ts";

export type { OpenRouterModelId };

const index = fromRows("openrouter", rows);

/** Every OpenRouter model in the catalog, by id. */
export const openRouterModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The OpenRouter model with this id or alias, or null. */
export const openRouterModel = index.find as ProviderLookUp<OpenRouterModelId>;
