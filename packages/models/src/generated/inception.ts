// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type InceptionModelId, rows } from "./data/inception.ts";

export type { InceptionModelId };

const index = fromRows("inception", rows);

/** Every Inception model in the catalog, by id. */
export const inceptionModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Inception model with this id or alias, or null. */
export const inceptionModel = index.find as ProviderLookUp<InceptionModelId>;
