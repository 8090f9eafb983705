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

type Draft = { -readonly [Key in keyof ModelDefinition]: ModelDefinition[Key] };

const modalitiesByText = new Map<string, ModelDefinition["modalities"]>();

export function fromRows(provider: string, rows: readonly Row[]): ProviderIndex {
  const models = rows.map((row) => fromRow(provider, row));
  return providerIndex(provider, models, (position) => rows[position]?.[8]);
}

// This runs for every model at import, before any JIT, where indexing is far cheaper than
// destructuring.
function fromRow(provider: string, row: Row): ModelDefinition {
  const flags = row[6];
  const model: Draft = {
    id: row[0],
    name: row[1],
    provider,
    family: row[2],
    contextWindow: row[3],
    maxOutput: row[4],
    pricing: row[7] ?? { input: 0, output: 0 },
    modalities: modalitiesByText.get(row[5]) ?? parseModalities(row[5]),
    capabilities: {
      reasoning: flags.includes("r"),
      toolCall: flags.includes("t"),
      attachment: flags.includes("a"),
      structuredOutput: flags.includes("s"),
    },
  };
  if (flags.includes("p")) model.partial = true;
  if (row[7] === null) model.unpriced = true;
  return row[9] === undefined ? model : withChanges(model, row[9]);
}

function parseModalities(text: string): ModelDefinition["modalities"] {
  const [input = [], output = []] = text.split(">").map((side) => side.split(" ").filter(Boolean));
  const modalities = { input, output };
  modalitiesByText.set(text, modalities);
  return modalities;
}

/** An announced price takes effect on its day, even in a process that started before it. */
function withChanges(model: ModelDefinition, changes: readonly PriceChange[]): ModelDefinition {
  return {
    ...model,
    get pricing() {
      return changes.findLast(([from]) => Date.parse(from) <= Date.now())?.[1] ?? model.pricing;
    },
  };
}
