// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type DeepSeekModelId, rows } from "./data/deepseek.ts";

export type { DeepSeekModelId };

const index = fromRows("deepseek", rows);

/** Every DeepSeek model in the catalog, by id. */
export const deepSeekModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The DeepSeek model with this id or alias, or null. */
export const deepSeekModel = index.find as ProviderLookUp<DeepSeekModelId>;
