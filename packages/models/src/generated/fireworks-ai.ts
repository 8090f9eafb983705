// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type FireworksAIModelId, rows } from "./data/fireworks-ai.ts";

export type { FireworksAIModelId };

const index = fromRows("fireworks-ai", rows);

/** Every Fireworks AI model in the catalog, by id. */
export const fireworksAIModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Fireworks AI model with this id or alias, or null. */
export const fireworksAIModel = index.find as ProviderLookUp<FireworksAIModelId>;
