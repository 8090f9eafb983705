import { fail, type ResultError, RunError } from "../run/errors.ts";
import { type Cost, emptyTotals, type Usage } from "../run/ledger.ts";
import type { Pending } from "../run/pause.ts";
import type { Result } from "../run/result.ts";
import type { TraceEntry } from "../run/trace.ts";
import type { LogInfo, Store } from "../store/store.ts";
import { encodeLoosely } from "./codec.ts";
import { toLine } from "./line.ts";
import { listLogs, type Page } from "./list-logs.ts";
import { entryOf, pendingOf, readRecords, succeeded } from "./records.ts";
import { cancelled, holdRun, logKey, runNotFound, type RunStatus, withStore } from "./run-log.ts";

/** A run as `list` shows it. `tokens` and `usd` are as of its last pause or end. */
export interface RunSummary {
  runId: string;
  name: string;
  status: RunStatus;
  /** The id of the session whose turn this run is. */
  session?: string;
  tokens: number;
  usd: number;
  createdAt: number;
  updatedAt: number;
}

/** All that is stored of a run. */
export interface StoredRun extends RunSummary {
  input: unknown;
  output?: unknown;
  error?: ResultError;
  trace: readonly TraceEntry[];
  usage: Usage;
  cost: Cost;
  pending: Pending[];
}

/** The runs in a store. */
export interface Runs {
  /** Newest first. */
  list(
    query?: Page & { status?: RunStatus; name?: string },
  ): Promise<Result<{ runs: RunSummary[]; cursor?: string }>>;
  get(runId: string): Promise<Result<StoredRun>>;
  /** Ends a run for good. One that is running stops at its next write, or within a second or two. */
  cancel(runId: string): Promise<Result<object>>;
  /** Removes a run that is not running. */
  delete(runId: string): Promise<Result<object>>;
}

/** Lists, reads, cancels and deletes the runs in a store, without their code. */
export function runs(store: Store): Runs {
  return {
    list: ({ status, name, ...page } = {}) =>
      withStore(async () => {
        const { logs, ...next } = await listLogs(store, "run", { status, name }, page);
        return { runs: logs.map(toSummary), ...next };
      }),
    get: (runId) => withStore(() => getRun(store, runId)),
    cancel: (runId) => withStore(() => cancelRun(store, runId)),
    delete: (runId) => withStore(() => deleteRun(store, runId)),
  };
}

async function getRun(store: Store, runId: string): Promise<StoredRun> {
  const key = logKey(store, "run", runId);
  const summary = toSummary((await store.info(key)) ?? runNotFound(runId));
  const records = readRecords(await store.read(key));
  const root = records.steps.get("") ?? runNotFound(runId);
  const {
    input,
    output,
    error,
    children = [],
    ...totals
  } = { ...emptyTotals(), ...entryOf(records, root) };
  const { usage, cost } = totals;
  return {
    ...summary,
    tokens: usage.totalTokens,
    usd: cost.total,
    input: Object.values(input as object)[0],
    ...(output !== undefined && { output }),
    ...(error !== undefined && { error }),
    trace: children,
    usage,
    cost,
    pending: root.finishedAt === undefined ? pendingOf(records) : [],
  };
}

async function cancelRun(store: Store, runId: string): Promise<object> {
  const key = logKey(store, "run", runId);
  const refuse = (): never => fail("RUN_CONFLICT", `The run "${runId}" has already finished.`);
  const { status } = toSummary((await store.info(key)) ?? runNotFound(runId));
  if (status === "finished") refuse();
  // Marked first, so that a holder who loses the claim below can tell why.
  await store.update(key, { status: "cancelled" });
  const holder = await holdRun(store, runId, true);
  try {
    const root = readRecords(await store.read(key)).steps.get("");
    const wasTooLate = root !== undefined && succeeded(root);
    const ending = toLine(
      { path: "", finishedAt: Date.now() },
      { error: encodeLoosely(cancelled(runId)) },
    );
    const failure = await holder.write(wasTooLate ? [] : [ending], {
      status: wasTooLate ? "finished" : "cancelled",
    });
    if (failure !== undefined) throw new RunError(failure);
    return wasTooLate ? refuse() : {};
  } finally {
    await holder.release();
  }
}

async function deleteRun(store: Store, runId: string): Promise<object> {
  const holder = await holdRun(store, runId);
  try {
    return (await store.delete({ kind: "run", id: runId })) ? {} : runNotFound(runId);
  } finally {
    await holder.release();
  }
}

function toSummary({ id, metadata, createdAt, updatedAt }: LogInfo): RunSummary {
  const {
    name,
    status,
    session,
    tokens = 0,
    usd = 0,
  } = metadata as unknown as Omit<RunSummary, "tokens" | "usd"> & Partial<RunSummary>;
  return {
    runId: id,
    name,
    status,
    ...(session !== undefined && { session }),
    tokens,
    usd,
    createdAt,
    updatedAt,
  };
}
