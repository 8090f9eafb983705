// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type LlamaModelId, rows } from "./data/llama.ts";

export type { LlamaModelId };

const index = fromRows("llama", rows);

/** Every Llama model in the catalog, by id. */
export const llamaModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Llama model with this id or alias, or null. */
export const llamaModel = index.find as ProviderLookUp<LlamaModelId>;
