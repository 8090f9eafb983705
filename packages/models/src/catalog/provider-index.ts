import type { ModelDefinition } from "../types.ts";

/** One provider's models, and the look-ups within them. */
export interface ProviderIndex {
  readonly provider: string;
  readonly models: () => readonly ModelDefinition[];
  /** By id or alias. */
  readonly named: (id: string) => ModelDefinition | null;
  /** By id or alias, then by the provider's other ways to spell an id, then without a date. */
  readonly find: (id: string) => ModelDefinition | null;
}

const DATE = /[-@]20\d\d(-?)(?:0[1-9]|1[0-2])\1[0-3]\d$|@default$/;
const GEMINI_RELEASE = /(?<=^gemini-.*)-00\d$/;
const BEDROCK_ARN = /^arn:[^/]*:(?:foundation-model|inference-profile)\//;
// `global.` and `us-gov.` are left out: they are billed at other rates than the plain id.
const BEDROCK_REGION = /^(?:us|eu|apac|au|ca|in|jp)\./;

/** Loads and indexes one provider's models on first use, so that importing them stays cheap. */
export function providerIndex(
  provider: string,
  load: () => { model: ModelDefinition; aliases?: readonly string[] | undefined }[],
): ProviderIndex {
  let built: ReturnType<typeof build> | undefined;

  function build() {
    const entries = load();
    const byName = new Map<string, ModelDefinition>();
    for (const { model, aliases = [] } of entries) {
      for (const alias of aliases) byName.set(alias, model);
      if (model.id.endsWith("@default")) byName.set(undated(model.id), model);
    }
    for (const { model } of entries) byName.set(model.id, model);
    return { byName, models: entries.map(({ model }) => model) };
  }

  const models = (): readonly ModelDefinition[] => (built ??= build()).models;
  const named = (id: string): ModelDefinition | null => (built ??= build()).byName.get(id) ?? null;

  function find(id: string): ModelDefinition | null {
    const exact = named(id);
    if (exact !== null || typeof id !== "string") return exact;
    for (const spelling of spellings(provider, id)) {
      const found = named(spelling) ?? named(undated(spelling));
      if (found !== null) return found;
    }
    return null;
  }

  return { provider, models, named, find };
}

/** `id` without a trailing `-2025-04-14`, `-20250414`, `@20250414` or `@default`. */
export function undated(id: string): string {
  return id.replace(DATE, "");
}

function spellings(provider: string, id: string): string[] {
  if (provider === "google" || provider === "google-vertex") {
    const name = id.replace(/^models\//, "");
    return [name, name.replace(GEMINI_RELEASE, "")];
  }
  if (provider !== "amazon-bedrock") return [id];
  const profile = id.replace(BEDROCK_ARN, "");
  const plain = profile.replace(BEDROCK_REGION, "");
  const routes = [profile, plain, `us.${plain}`];
  return [...routes, ...routes.map((route) => route.replace(/-v1(?::0)?$/, ""))];
}
