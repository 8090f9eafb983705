import { createHash } from "node:crypto";
import type { ModelFacts } from "../src/catalog/model-facts.ts";
import { readModelsDev } from "../src/catalog/read-models-dev.ts";
import { latestChange } from "../src/catalog/rows.ts";
import { type Draft, type Entry, layered, listedFor } from "./entries.ts";
import { PROVIDERS } from "./providers.ts";

/**
 * Lays a models.dev `api.json` over a draft. The draft keeps what models.dev lacks: retired models,
 * aliases, one-hour cache rates and announced prices.
 */
export function withModelsDev(base: Draft, api: unknown, doubt: (problem: string) => void): Draft {
  const problems: string[] = [];
  const listing = readModelsDev(api, (problem) => problems.push(problem));
  const hash = createHash("sha256");
  const entries: Draft["entries"] = new Map();

  for (const provider of PROVIDERS) {
    const listed = listedFor(provider, listing);
    if (listed.size === 0) doubt(`${provider.id}: the source lists no models`);
    for (const problem of problems) {
      const [key] = problem.split("/");
      if (key === provider.id || key === provider.alsoListedAs) doubt(problem);
    }
    const merged = new Map(base.entries.get(provider.id));
    for (const id of [...listed.keys()].toSorted()) {
      const facts = listed.get(id) ?? {};
      hash.update(JSON.stringify([provider.id, id, facts]));
      merged.set(id, update(merged.get(id) ?? {}, facts));
    }
    entries.set(provider.id, merged);
  }

  // The API has no version, and a date would make every run a change.
  const version = `sha256-${hash.digest("hex").slice(0, 12)}`;
  return { sources: [{ name: "models.dev", version, license: "MIT" }, ...base.sources], entries };
}

function update(entry: Entry, { pricing, ...facts }: ModelFacts): Entry {
  const today = latestChange(entry.changes ?? []) ?? entry.pricing;
  const known = pricing === undefined || covers(today, pricing);
  return { ...layered(entry, facts), ...(known ? {} : { pricing, changes: undefined }) };
}

/** Whether `whole` says all that `part` says. */
function covers(whole: unknown, part: unknown): boolean {
  if (typeof part !== "object" || part === null) return whole === part;
  return Object.entries(part).every(([key, value]) => covers(Object(whole)[key], value));
}
