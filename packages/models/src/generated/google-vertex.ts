// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type GoogleVertexModelId, rows } from "./data/google-vertex.ts";

export type { GoogleVertexModelId };

const index = fromRows("google-vertex", rows);

/** Every Google Vertex model in the catalog, by id. */
export const googleVertexModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Google Vertex model with this id or alias, or null. */
export const googleVertexModel = index.find as ProviderLookUp<GoogleVertexModelId>;
