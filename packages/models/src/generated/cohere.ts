// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type CohereModelId, rows } from "./data/cohere.ts";

export type { CohereModelId };

const index = fromRows("cohere", rows);

/** Every Cohere model in the catalog, by id. */
export const cohereModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Cohere model with this id or alias, or null. */
export const cohereModel = index.find as ProviderLookUp<CohereModelId>;
