import type { Run } from "./scope.ts";

/** The longest delay that a timer takes; a longer one would fire at once. */
export const MAX_TIMER_MS: number = 2 ** 31 - 1;

const BREATHE_AFTER_MS = 10;
// Some hosts freeze the clock between I/O calls, so steps are counted too.
const BREATHE_AFTER_STEPS = 10_000;

// Read once, so that a test's fake timers do not stall the run itself.
const schedule: (callback: () => void) => unknown =
  globalThis.setImmediate ?? globalThis.setTimeout;

/** Runs `callback` after the promises that are ready, and after timers and I/O have had a turn. */
export function nextTurn(callback: () => void): void {
  schedule(callback);
}

/**
 * Steps that never really wait would starve timers, the run's own timeout included. Now and then
 * this gives a promise, shared by all of the run's steps, that lets them fire.
 */
export function breathe({ breath }: Run, now: number): Promise<void> | undefined {
  if (now - breath.at < BREATHE_AFTER_MS && ++breath.steps < BREATHE_AFTER_STEPS)
    return breath.next;
  return (breath.next ??= new Promise((resolve) => {
    nextTurn(() => {
      Object.assign(breath, { at: Date.now(), steps: 0, next: undefined });
      resolve();
    });
  }));
}
