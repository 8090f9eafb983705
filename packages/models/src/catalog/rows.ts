import type { ModelDefinition, ModelPricing } from "../types.ts";
import { type ProviderIndex, providerIndex } from "./provider-index.ts";

/** A price that applies from the start of a UTC day, given as `YYYY-MM-DD`. */
export type PriceChange = readonly [from: string, pricing: ModelPricing];

/** A model as the generator stores it. */
export type Row = readonly [
  id: string,
  name: string,
  family: string,
  contextWindow: number,
  maxOutput: number,
  /** Input and output types, such as `text image>text`. */
  modalities: string,
  /** A letter for each of reasoning, tool calls, attachments, structured output and partial. */
  flags: string,
  pricing: ModelPricing | null,
  aliases?: readonly string[],
  /** Oldest first. */
  changes?: readonly PriceChange[],
];

/** Rows are kept as JSON text, so a provider that is never asked about is never parsed. */
export function fromRows(provider: string, json: string): ProviderIndex {
  return providerIndex(provider, () => {
    const rows: Row[] = JSON.parse(json);
    return rows.map((row) => ({ model: fromRow(provider, row), aliases: row[8] }));
  });
}

function fromRow(provider: string, row: Row): ModelDefinition {
  const [id, name, family, contextWindow, maxOutput, modalities, flags, pricing, , changes] = row;
  const [input = [], output = []] = modalities.split(">").map((side) => side.match(/\S+/g) ?? []);
  const model: ModelDefinition = {
    id,
    name,
    provider,
    family,
    contextWindow,
    maxOutput,
    pricing: pricing ?? { input: 0, output: 0 },
    modalities: { input, output },
    capabilities: {
      reasoning: flags.includes("r"),
      toolCall: flags.includes("t"),
      attachment: flags.includes("a"),
      structuredOutput: flags.includes("s"),
    },
    ...(flags.includes("p") ? { partial: true } : {}),
    ...(pricing === null ? { unpriced: true } : {}),
  };
  return changes === undefined ? model : withChanges(model, changes);
}

/** The price set by the last change whose day has come. */
export function latestChange(changes: readonly PriceChange[]): ModelPricing | undefined {
  return changes.findLast(([from]) => Date.parse(from) <= Date.now())?.[1];
}

/** An announced price takes effect on its day, even in a process that started before it. */
function withChanges(model: ModelDefinition, changes: readonly PriceChange[]): ModelDefinition {
  return {
    ...model,
    get pricing() {
      return latestChange(changes) ?? model.pricing;
    },
  };
}
