import { model, type ModelDefinition, models } from "@funkai/models";
import { UsageError } from "../errors.ts";
import { print, printAside } from "../output.ts";
import { didYouMean } from "../suggest.ts";
import { fullId, legend, table } from "./table.ts";

export interface ListOptions {
  provider?: string[];
  tools?: boolean;
  reasoning?: boolean;
  sort: "id" | "price" | "input" | "output" | "context";
  json?: boolean;
}

/** Lower comes first, and what is unknown comes last. */
const SORT_KEYS: Record<ListOptions["sort"], (entry: ModelDefinition) => number> = {
  id: () => 0,
  price: ({ unpriced, pricing }) => (unpriced ? Infinity : pricing.input + pricing.output),
  input: ({ unpriced, pricing }) => (unpriced ? Infinity : pricing.input),
  output: ({ unpriced, pricing }) => (unpriced ? Infinity : pricing.output),
  context: ({ contextWindow }) => -contextWindow,
};

export function list(words: string[], options: ListOptions): void {
  for (const provider of options.provider ?? []) checkProvider(provider);
  const matches = search(words.join(" ").trim());
  const key = SORT_KEYS[options.sort];
  const found = models(
    (entry) =>
      (options.provider?.includes(entry.provider) ?? true) &&
      (!options.tools || entry.capabilities.toolCall) &&
      (!options.reasoning || entry.capabilities.reasoning) &&
      matches(entry),
  ).toSorted((a, b) => key(a) - key(b) || (fullId(a) < fullId(b) ? -1 : 1));

  if (options.json) {
    print(JSON.stringify(found, null, 2));
  } else if (found.length === 0) {
    printAside("No model matches. Try fewer words or filters.");
  } else {
    print(table(found));
    printAside(`\n${legend(found)}`);
  }
}

function search(text: string): (entry: ModelDefinition) => boolean {
  const words = text.toLowerCase().split(/\s+/);
  // A dated id or an alias, as copied from a response, appears in no entry's own text.
  const named = model(text);
  return (entry) => {
    const about = `${fullId(entry)} ${entry.name} ${entry.family}`.toLowerCase();
    return entry === named || words.every((word) => about.includes(word));
  };
}

function checkProvider(provider: string): void {
  const known = [...new Set(models().map((entry) => entry.provider))].toSorted();
  if (known.includes(provider)) return;
  const hint = didYouMean(provider, known) ?? `Providers: ${known.join(", ")}.`;
  throw new UsageError(`The catalog has no provider "${provider}".`, hint);
}
