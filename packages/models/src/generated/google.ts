// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type GoogleModelId, rows } from "./data/google.ts";

export type { GoogleModelId };

const index = fromRows("google", rows);

/** Every Google model in the catalog, by id. */
export const googleModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Google model with this id or alias, or null. */
export const googleModel = index.find as ProviderLookUp<GoogleModelId>;
