import { type Catalog, lookUps } from "./look-ups.ts";
import { toDefinition } from "./model-facts.ts";
import { providerIndex } from "./provider-index.ts";
import { readModelsDev } from "./read-models-dev.ts";

/**
 * The same look-ups as the built-in catalog, over a parsed models.dev `api.json` that you fetched.
 * Throws a `TypeError` when `apiJson` has another shape.
 */
export function createCatalog(apiJson: unknown): Catalog {
  const indexes = [...readModelsDev(apiJson)].map(([provider, facts]) =>
    providerIndex(provider, () =>
      [...facts].map(([id, each]) => ({ model: toDefinition(provider, id, each) })),
    ),
  );
  return lookUps(indexes);
}
