import { type Command, CommanderError } from "commander";
import { withImpliedChat } from "./chat/command.ts";
import { CliError, EXIT, isSystemError } from "./errors.ts";
import { ignoreClosedPipes, printError } from "./output.ts";
import { createProgram } from "./program.ts";

/** Runs `funkai` with the arguments after its name, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  ignoreClosedPipes();
  const program = createProgram();
  configure(program);
  try {
    await program.parseAsync(withImpliedChat(args), { from: "user" });
    return EXIT.ok;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    if (!(error instanceof CliError || isSystemError(error))) throw error;
    printError(error);
    return error instanceof CliError ? error.exitCode : EXIT.failed;
  }
}

/** `addCommand` passes no settings down, so every command gets them here. */
function configure(command: Command): void {
  command.exitOverride().showHelpAfterError("Add --help to see the options and examples.");
  command.commands.forEach(configure);
}
