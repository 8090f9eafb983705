import { Command, Option } from "commander";
import { examples } from "../help.ts";
import type { ListOptions } from "./list.ts";

const SORTS: ListOptions["sort"][] = ["id", "price", "input", "output", "context"];

export function modelsCommand(): Command {
  return new Command("models")
    .description("List models with their prices per million tokens, limits and capabilities")
    .argument("[text...]", "words that the id, name or family must all contain")
    .option("--provider <ids>", "only these providers; repeat it or separate with commas", collect)
    .option("--tools", "only models known to call tools")
    .option("--reasoning", "only models known to reason")
    .addOption(
      new Option("--sort <by>", "cheapest or largest first; price is input plus output")
        .choices(SORTS)
        .default("id"),
    )
    .option("--json", "print the catalog entries, with prices per token")
    .addHelpText(
      "after",
      examples(
        "funkai models sonnet --provider anthropic",
        "funkai models --provider openai,google --tools --reasoning --sort price",
        "funkai models gpt-4.1 --json",
      ),
    )
    .action(async (words, options) => (await import("./list.ts")).list(words, options));
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(",").map((id) => id.trim().toLowerCase())];
}
