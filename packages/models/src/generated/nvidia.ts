// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type NvidiaModelId, rows } from "./data/nvidia.ts";

export type { NvidiaModelId };

const index = fromRows("nvidia", rows);

/** Every Nvidia model in the catalog, by id. */
export const nvidiaModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Nvidia model with this id or alias, or null. */
export const nvidiaModel = index.find as ProviderLookUp<NvidiaModelId>;
