import type { ModelDefinition } from "@funkai/models";
import { colors } from "../colors.ts";
import { plural } from "../output.ts";

const HEADINGS = ["Model", "Input", "Cached", "Output", "Context", "Max out", "Capabilities"];
const UNKNOWN = "?";

const dollars = new Intl.NumberFormat("en-US", {
  style: "currency",
  currency: "USD",
  maximumFractionDigits: 4,
});
const tokens = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

export function fullId({ provider, id }: ModelDefinition): string {
  return `${provider}/${id}`;
}

export function table(entries: ModelDefinition[]): string {
  const rows = entries.map(cells);
  const widths = HEADINGS.map((heading, column) =>
    Math.max(heading.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  function line(row: string[]): string {
    const padded = widths.map((width, column) => {
      const isFigure = column > 0 && column < widths.length - 1;
      return isFigure ? row[column]?.padStart(width) : row[column]?.padEnd(width);
    });
    return padded.join("  ").trimEnd();
  }
  return [colors().bold(line(HEADINGS)), ...rows.map(line)].join("\n");
}

/** Explains the units, and only the marks that the table uses. */
export function legend(entries: ModelDefinition[]): string {
  const notes = [`${plural(entries.length, "model")}, in US dollars per million tokens.`];
  if (entries.some((entry) => entry.pricing.tiers)) notes.push("+ Long prompts cost more.");
  if (entries.some((entry) => cells(entry).includes(UNKNOWN))) notes.push("? Not known.");
  return notes.join("  ");
}

function cells(entry: ModelDefinition): string[] {
  const { pricing, capabilities } = entry;
  const price = (perToken: number): string =>
    entry.unpriced ? UNKNOWN : dollars.format(perToken * 1e6);
  const limit = (count: number): string => (count > 0 ? tokens.format(count) : UNKNOWN);
  const able = [
    capabilities.toolCall && "tools",
    capabilities.reasoning && "reasoning",
    capabilities.attachment && "files",
    capabilities.structuredOutput && "structured",
  ].filter(Boolean);
  // An entry with no input types was described by no source, so it is not known to lack anything.
  const undescribed = able.length === 0 && entry.modalities.input.length === 0;
  return [
    fullId(entry),
    `${pricing.tiers ? "+" : ""}${price(pricing.input)}`,
    price(pricing.cacheRead ?? pricing.input),
    price(pricing.output),
    limit(entry.contextWindow),
    limit(entry.maxOutput),
    undescribed ? UNKNOWN : able.join(", "),
  ];
}
