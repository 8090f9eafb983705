// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type XAIModelId, rows } from "./data/xai.ts";

export type { XAIModelId };

const index = fromRows("xai", rows);

/** Every xAI model in the catalog, by id. */
export const xAIModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The xAI model with this id or alias, or null. */
export const xAIModel = index.find as ProviderLookUp<XAIModelId>;
