import { constants } from "node:os";

/** Hands what is written to `stream` to `take`, until the function that it gives is called. */
export function intercept(
  stream: NodeJS.WriteStream,
  take: (chunk: string | Uint8Array) => void,
): () => void {
  const own = Object.getOwnPropertyDescriptor(stream, "write");
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    take(chunk);
    const done = rest.at(-1);
    if (typeof done === "function") process.nextTick(done);
    return true;
  };
  return () => {
    if (own === undefined) Reflect.deleteProperty(stream, "write");
    else Object.defineProperty(stream, "write", own);
  };
}

/**
 * Sends what the user's code prints to stderr, also while the process winds down. Stdout is open
 * only to the function that is given to the result.
 */
export function reserveStdout(): (printing: () => void) => void {
  const divert = (): (() => void) =>
    intercept(process.stdout, (chunk) => process.stderr.write(chunk));
  let restore = divert();
  return (printing) => {
    restore();
    try {
      printing();
    } finally {
      restore = divert();
    }
  };
}

/** The code of a process that the signal which aborted this would have ended. */
export function exitCodeOf({ reason }: AbortSignal): number {
  return 128 + constants.signals[reason as NodeJS.Signals];
}

/** The first of these signals aborts. After it Node's own handling is back, so a second one kills. */
export function abortOnSignals(controller: AbortController): () => void {
  const names = ["SIGINT", "SIGTERM"] as const;
  const forget = (): void => names.forEach((name) => process.off(name, abort));
  function abort(name: NodeJS.Signals): void {
    forget();
    controller.abort(name);
  }
  names.forEach((name) => process.on(name, abort));
  return forget;
}
