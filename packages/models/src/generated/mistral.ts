// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type MistralModelId, rows } from "./data/mistral.ts";

export type { MistralModelId };

const index = fromRows("mistral", rows);

/** Every Mistral model in the catalog, by id. */
export const mistralModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Mistral model with this id or alias, or null. */
export const mistralModel = index.find as ProviderLookUp<MistralModelId>;
