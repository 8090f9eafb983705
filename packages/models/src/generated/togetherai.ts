// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type TogetherAIModelId, rows } from "./data/togetherai.ts";

export type { TogetherAIModelId };

const index = fromRows("togetherai", rows);

/** Every Together AI model in the catalog, by id. */
export const togetherAIModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Together AI model with this id or alias, or null. */
export const togetherAIModel = index.find as ProviderLookUp<TogetherAIModelId>;
