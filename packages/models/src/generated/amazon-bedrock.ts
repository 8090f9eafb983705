// Written by `pnpm --filter @funkai/models generate:models`. Do not edit.
import { fromRows } from "../catalog/rows.ts";
import type { ModelDefinition, ProviderLookUp } from "../types.ts";
import { type AmazonBedrockModelId, rows } from "./data/amazon-bedrock.ts";

export type { AmazonBedrockModelId };

const index = fromRows("amazon-bedrock", rows);

/** Every Amazon Bedrock model in the catalog, by id. */
export const amazonBedrockModels: readonly ModelDefinition[] = /* @__PURE__ */ index.models();

/** The Amazon Bedrock model with this id or alias, or null. */
export const amazonBedrockModel = index.find as ProviderLookUp<AmazonBedrockModelId>;
