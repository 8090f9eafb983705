// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type GroqModelId, rows } from "./data/groq.ts";

export type { GroqModelId };

const index = fromRows("groq", rows);

/** Every Groq model in the catalog, by id. */
export const groqModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Groq model with this id or alias, or null. */
export const groqModel = index.find as ProviderLookUp<GroqModelId>;
