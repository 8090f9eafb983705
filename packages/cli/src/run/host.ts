/** How long work that a user's file left running, such as a database pool, may keep the process. */
const LINGER_MS = 1000;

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

/** Ends the process soon after its output has been taken, whatever the user's file has left open. */
export function exitWhenWritten(): void {
  process.stdout.write("", () => setTimeout(() => process.exit(), LINGER_MS).unref());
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
