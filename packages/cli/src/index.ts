import { type Command, CommanderError } from "commander";
import { withImpliedChat } from "./chat/command.ts";
import { CliError, EXIT, isSystemError } from "./errors.ts";
import { printError, watchOutput } from "./output.ts";
import { createProgram } from "./program.ts";

/** How long work that a user's file left running, such as a database pool, may keep the process. */
const LINGER_MS = 1000;

/** Runs `funkai` as this whole process, which ends soon after its output has been taken. */
export async function runProcess(args: string[]): Promise<void> {
  const write = process.stdout.write.bind(process.stdout);
  process.once("beforeExit", reportStall);
  const code = await main(args);
  process.off("beforeExit", reportStall);
  process.exitCode = code;
  write("", () => setTimeout(() => process.exit(), LINGER_MS).unref());
}

/** With nothing left to do, Node would end in silence and with the code for success. */
function reportStall(): void {
  printError({
    message: "Your code waits for a promise that nothing is left to settle.",
    hint: "Look for a `new Promise` that is never resolved, or for two steps that wait for each other.",
  });
  process.exitCode = EXIT.failed;
}

/** Runs `funkai` with the arguments after its name, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  watchOutput();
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
