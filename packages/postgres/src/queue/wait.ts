import { setTimeout as sleep } from "node:timers/promises";
import { type Pending, type ResultError, runs, type StoredRun } from "@funkai/agents";
import { answersTo } from "./inbox.ts";
import { hasEnded, isStirring, questionsIn } from "./pending.ts";
import { must, refuse, type Site } from "./site.ts";

const MAX_POLL_MS = 500;
const MAX_TIMER_MS = 2 ** 31 - 1;
/** How long a read may go on past the timeout, so that even a timeout of 0 gets one. */
const LAST_LOOK_MS = 2000;

/** These end the wait alone; the run goes on. */
export interface WaitOptions {
  /** In milliseconds. */
  timeout?: number;
  signal?: AbortSignal;
}

/** A finished run, or a failure with as much of the run as there is. */
export type WaitResult<Output = unknown> =
  | (Omit<StoredRun, "output" | "error"> & { ok: true; output: Output })
  | (Partial<Omit<StoredRun, "output">> & { ok: false; error: ResultError; pending: Pending[] });

type Source = Pick<Site, "store" | "backend">;

export async function wait(
  site: Source,
  runId: string,
  options: WaitOptions | undefined,
): Promise<WaitResult> {
  const { timeout = Infinity, signal } = options ?? {};
  if (!(typeof timeout === "number" && timeout >= 0)) {
    refuse("CONFIG_ERROR", "`timeout` must be a number of milliseconds, from 0 up.");
  }
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    refuse("CONFIG_ERROR", "`signal` must be an `AbortSignal`, such as `controller.signal`.");
  }
  const over = new AbortController();
  const ended = AbortSignal.any(signal ? [signal, over.signal] : [over.signal]);
  try {
    return await Promise.race([poll(site, runId, timeout, ended), cutOff(runId, timeout, ended)]);
  } catch (error) {
    if (signal?.aborted) refuse("ABORT_ERROR", `The wait for "${runId}" was aborted.`);
    throw error;
  } finally {
    over.abort();
  }
}

/** A statement waits out an outage, which the caller's limits must not. */
async function cutOff(runId: string, timeout: number, signal: AbortSignal): Promise<never> {
  for (let left = timeout + LAST_LOOK_MS; left > 0; left -= MAX_TIMER_MS) {
    await sleep(Math.min(left, MAX_TIMER_MS), undefined, { signal });
  }
  return refuse(
    "TIMEOUT_ERROR",
    `The run "${runId}" could not be read within ${timeout} ms. Check that PostgreSQL is running.`,
  );
}

async function poll(
  site: Source,
  runId: string,
  timeout: number,
  signal: AbortSignal,
): Promise<WaitResult> {
  const started = performance.now();
  /** When a paused run was last written, if it was then found to ask nothing. */
  let quietAt: number | undefined;
  for (;;) {
    const info = await site.store.info({ kind: "run", id: runId });
    const status = info?.metadata.status;
    if (
      info === undefined ||
      hasEnded(status) ||
      (status === "paused" && info.updatedAt !== quietAt)
    ) {
      const seen = await look(site, runId, status === "paused");
      if (typeof seen === "object") return seen;
      if (seen === "quiet") quietAt = info?.updatedAt;
    }
    const waited = performance.now() - started;
    if (waited >= timeout) {
      refuse("TIMEOUT_ERROR", `The run "${runId}" is still ${status} after ${timeout} ms.`);
    }
    // A run is noticed at most a tenth later than it ended.
    const pause = Math.min(10 + waited / 10, MAX_POLL_MS, timeout - waited);
    await sleep(pause, undefined, { signal });
  }
}

async function look(
  { store, backend }: Source,
  runId: string,
  isPaused: boolean,
): Promise<WaitResult | "quiet" | "busy"> {
  // Read before the run, so that an answer taken in between does not leave its question looking open.
  const answers = isPaused ? await answersTo(backend.db, runId) : [];
  const { output, error, ...run } = must(await runs(store).get(runId));
  if (run.status === "finished") return { ...run, ok: true, output };
  if (hasEnded(run.status)) {
    // A run is marked as cancelled a moment before its journal says so.
    const cancelled = {
      code: "RUN_CANCELLED",
      message: `The run "${runId}" was cancelled.`,
    } as const;
    return { ...run, ok: false, error: error ?? cancelled, pending: [] };
  }
  if (!isPaused || run.status !== "paused") return "busy";

  const pending = questionsIn(run.pending);
  if (pending.length === 0) return "quiet";
  const underWay = answers.filter(({ isUnderWay }) => isUnderWay);
  const isAnswered = ({ id }: Pending): boolean => underWay.some((answer) => answer.id === id);
  if (underWay.length > 0 && (pending.some(isAnswered) || !isStirring(run.pending))) return "busy";

  const refusal = answers.find((answer) => answer.refusal !== undefined)?.refusal;
  const reason: ResultError =
    refusal === undefined
      ? {
          code: "PAUSED",
          message: "The run is paused. See `pending`, and continue it with `answer`.",
        }
      : { code: "VALIDATION_ERROR", message: refusal };
  return { ...run, ok: false, error: reason, pending };
}
