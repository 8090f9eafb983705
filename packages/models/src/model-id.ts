import type { KnownModelId } from "./generated/data/all.ts";

/** Any model id. Editors complete the ones that the catalog knows. */
export type ModelId = KnownModelId | (string & {});
