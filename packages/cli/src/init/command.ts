import { Command, Option } from "commander";
import { examples } from "../help.ts";

export type Template = "agent" | "flow" | "team" | "org";

export const TEMPLATES: Record<Template, string> = {
  agent: "one agent with tools, an approval and a prompt file",
  flow: "fixed steps in code, with a question for a person",
  team: "a supervisor that splits a goal among members",
  org: "members with roles who talk in a channel",
};

export function initCommand(): Command {
  const template = new Option(
    "-t, --template <name>",
    "what to start from; asks on a terminal, else agent",
  );
  return new Command("init")
    .description("Start a project that runs and has tests")
    .argument("[folder]", "a new or empty folder", ".")
    .addOption(template.choices(Object.keys(TEMPLATES)))
    .addHelpText("after", examples("funkai init assistant", "funkai init trips --template team"))
    .action(async (folder, options) => (await import("./init.ts")).init(folder, options));
}
