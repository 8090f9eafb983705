import { setTimeout as sleep } from "node:timers/promises";
import { type Pending, type ResultError, runs, type StoredRun } from "@funkai/agents";
import { answersTo } from "./inbox.ts";
import { hasEnded, isStirring, questionsIn } from "./pending.ts";
import { must, refuse, type Site } from "./site.ts";

const MAX_POLL_MS = 500;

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

export async function wait(
  site: Pick<Site, "store" | "backend">,
  runId: string,
  { timeout = Infinity, signal }: WaitOptions = {},
): Promise<WaitResult> {
  if (!(typeof timeout === "number" && timeout >= 0)) {
    refuse("CONFIG_ERROR", "`timeout` must be a number of milliseconds, from 0 up.");
  }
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
    if (signal?.aborted) refuse("ABORT_ERROR", `The wait for "${runId}" was aborted.`);
    if (waited >= timeout) {
      refuse("TIMEOUT_ERROR", `The run "${runId}" is still ${status} after ${timeout} ms.`);
    }
    // A run is noticed at most a tenth later than it ended.
    const pause = Math.min(10 + waited / 10, MAX_POLL_MS, timeout - waited);
    await sleep(pause, undefined, { signal }).catch(() => {});
  }
}

async function look(
  { store, backend }: Pick<Site, "store" | "backend">,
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
  const underWay = answers.filter(({ taken, refusal }) => !taken && refusal === undefined);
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
