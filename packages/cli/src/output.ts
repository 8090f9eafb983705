import { colors } from "./colors.ts";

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

/** A reader that leaves early, as `head` does, is no failure and changes no exit code. */
export function ignoreClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.off("error", rethrowUnlessClosed).on("error", rethrowUnlessClosed);
  }
}

function rethrowUnlessClosed(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}
