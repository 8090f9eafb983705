// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type OpenAIModelId, rows } from "./data/openai.ts";

export type { OpenAIModelId };

const index = fromRows("openai", rows);

/** Every OpenAI model in the catalog, by id. */
export const openAIModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The OpenAI model with this id or alias, or null. */
export const openAIModel = index.find as ProviderLookUp<OpenAIModelId>;
