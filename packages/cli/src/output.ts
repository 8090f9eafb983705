import { colors } from "./colors.ts";
import { EXIT } from "./errors.ts";

/** Prints a command's result. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Prints to stderr, so that it stays out of a result that is piped on. */
export function printAside(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function printError({
  message,
  hint,
}: {
  message: string;
  hint?: string | undefined;
}): void {
  if (message === "") return;
  printAside(`${colors(process.stderr).red("error:")} ${message}`);
  if (hint !== undefined) printAside(hint);
}

/** `plural(2, "prompt")` is "2 prompts". */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Handles a failure to write, such as a full disk. */
export function watchOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.off("error", onWriteError).on("error", onWriteError);
  }
}

function onWriteError(this: NodeJS.WriteStream, { code, message }: NodeJS.ErrnoException): void {
  // A reader that leaves early, as `head` does, is no failure and changes no exit code.
  if (code === "EPIPE") return;
  if (this === process.stdout) printError({ message: `The output was not written: ${message}` });
  process.exit(EXIT.failed);
}
