// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type DeepInfraModelId, rows } from "./data/deepinfra.ts";

export type { DeepInfraModelId };

const index = fromRows("deepinfra", rows);

/** Every DeepInfra model in the catalog, by id. */
export const deepInfraModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The DeepInfra model with this id or alias, or null. */
export const deepInfraModel = index.find as ProviderLookUp<DeepInfraModelId>;
