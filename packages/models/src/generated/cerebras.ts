// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type CerebrasModelId, rows } from "./data/cerebras.ts";

export type { CerebrasModelId };

const index = fromRows("cerebras", rows);

/** Every Cerebras model in the catalog, by id. */
export const cerebrasModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Cerebras model with this id or alias, or null. */
export const cerebrasModel = index.find as ProviderLookUp<CerebrasModelId>;
