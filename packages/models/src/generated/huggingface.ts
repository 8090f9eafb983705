// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type HuggingFaceModelId, rows } from "./data/huggingface.ts";

export type { HuggingFaceModelId };

const index = fromRows("huggingface", rows);

/** Every Hugging Face model in the catalog, by id. */
export const huggingFaceModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Hugging Face model with this id or alias, or null. */
export const huggingFaceModel = index.find as ProviderLookUp<HuggingFaceModelId>;
