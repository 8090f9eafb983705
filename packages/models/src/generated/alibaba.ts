// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type AlibabaModelId, rows } from "./data/alibaba.ts";

export type { AlibabaModelId };

const index = fromRows("alibaba", rows);

/** Every Alibaba model in the catalog, by id. */
export const alibabaModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Alibaba model with this id or alias, or null. */
export const alibabaModel = index.find as ProviderLookUp<AlibabaModelId>;
