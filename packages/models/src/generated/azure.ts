// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type AzureModelId, rows } from "./data/azure.ts";

export type { AzureModelId };

const index = fromRows("azure", rows);

/** Every Azure model in the catalog, by id. */
export const azureModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Azure model with this id or alias, or null. */
export const azureModel = index.find as ProviderLookUp<AzureModelId>;
