const SIGNALS = ["SIGTERM", "SIGINT"] as const;

/** After the first signal, Node's own handling is back, so a second one ends the process. */
export function nextSignal(): { promise: Promise<void>; forget(): void } {
  const { promise, resolve } = Promise.withResolvers<void>();
  function forget(): void {
    for (const signal of SIGNALS) process.off(signal, forget);
    resolve();
  }
  for (const signal of SIGNALS) process.on(signal, forget);
  return { promise, forget };
}
