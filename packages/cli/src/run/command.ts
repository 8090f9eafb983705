import { type Command, Option } from "commander";
import { examples } from "../help.ts";
import { discreetCommand } from "../runs/options.ts";

/** Where `run` and `chat` keep what they are asked to keep, when no store is named. */
export const DEFAULT_STORE = "funkai.db";

export function runCommand(): Command {
  const request = ["input", "prompt", "runId"];
  const store = new Option(
    "--store [location]",
    "make the run durable, in a SQLite file, a file store's folder or at a PostgreSQL URL",
  );
  return discreetCommand("run")
    .description("Run an agent or flow once, and print its output")
    .argument("<file>", "a module that exports an agent, flow, team or organization")
    .addOption(
      new Option("-p, --prompt <text>", "the prompt, or - to read stdin").conflicts("input"),
    )
    .option("-i, --input <json>", "the input as JSON, or - to read stdin")
    .option("--agent <name>", "which export to run, if not the default or only one")
    .addOption(store.preset(DEFAULT_STORE).env("FUNKAI_STORE"))
    .option("--run-id <id>", "name the run; a known name continues it or gives its result")
    .addOption(new Option("--resume <runId>", "continue a stored run").conflicts(request))
    .option(
      "--answer <id=value>",
      "answer a question or an approval, with JSON or text; may be repeated",
      (next, all: string[] | undefined) => [...(all ?? []), next],
    )
    .option("--json", "print the whole result as JSON")
    .addHelpText(
      "after",
      `\nExit codes: 0 finished, 1 failed, 2 wrong usage, 3 paused, 130 interrupted.\n${examples(
        'funkai run assistant.ts --prompt "Plan two days in Porto"',
        "git diff | funkai run review.ts --prompt - > review.md",
        `funkai run refund.ts --input '{"order":"17"}' --store runs.db --run-id order-17`,
        "funkai run refund.ts --store runs.db --resume order-17 --answer approve=true",
      )}`,
    )
    .action(async (file, options) => (await import("./run.ts")).run(file, options));
}
