import { setTimeout as sleep } from "node:timers/promises";
import { noop } from "es-toolkit";
import { storageError } from "./storage-error.ts";

const PATIENCE_MS = 5000;

/** Runs synchronous work on a store, in the order of the calls. */
export type Turn = <T>(work: () => T) => Promise<T>;

/** Work that finds the storage busy is tried again for a while, without blocking the event loop. */
export function takeTurns(store: string, isBusy: (error: unknown) => boolean): Turn {
  let waiting = 0;
  let last: Promise<unknown> = Promise.resolve();

  async function run<T>(work: () => T, before: Promise<unknown> | undefined): Promise<T> {
    const deadline = performance.now() + PATIENCE_MS;
    waiting++;
    try {
      if (before) await before.catch(noop);
      for (;;) {
        try {
          return work();
        } catch (error) {
          if (!isBusy(error) || performance.now() > deadline) throw storageError(store, error);
        }
        await sleep(1 + Math.random() * 4);
      }
    } finally {
      waiting--;
    }
  }

  return (work) => (last = run(work, waiting > 0 ? last : undefined));
}
