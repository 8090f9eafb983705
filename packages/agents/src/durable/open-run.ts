import { isEqual, isUndefined, omitBy } from "es-toolkit";
import { fail, type ResultError, RunError } from "../run/errors.ts";
import type { Journal } from "../run/journal.ts";
import type { Store } from "../store/store.ts";
import { decode } from "./codec.ts";
import { createJournal } from "./create-journal.ts";
import type { Holder } from "./holder.ts";
import { toLine } from "./line.ts";
import {
  type Limits,
  outcomeOf,
  readRecords,
  type Records,
  type StepRecord,
  succeeded,
  waitingOf,
} from "./records.ts";
import { cancelled, holdRun, runNotFound, type RunStatus } from "./run-log.ts";
import { isRecordedInput } from "./same-step.ts";
import { toRetry } from "./to-retry.ts";

export interface RunToOpen {
  store: Store;
  runId: string;
  name: string;
  /** What the call asks for. Absent on `resume`, which takes it from the journal. */
  request: object | undefined;
  answers: Record<string, unknown> | undefined;
  limits: Limits;
  /** The session whose turn this run is. */
  session: string | undefined;
}

export interface OpenRun {
  holder: Holder;
  journal: Journal;
  records: Records;
  request: object;
  limits: Limits;
  /** Why the answers were refused, in which case nothing is to run. */
  refusal: ResultError | undefined;
}

/** Claims a run, new or known, and readies its journal. The caller releases `holder`. */
export async function openRun(run: RunToOpen): Promise<OpenRun> {
  const holder = await holdRun(run.store, run.runId);
  try {
    return await load(run, holder);
  } catch (error) {
    await holder.release();
    throw error;
  }
}

async function load(run: RunToOpen, holder: Holder): Promise<OpenRun> {
  const { store, runId, name, session } = run;
  const key = { kind: "run", id: runId };
  const info = await store.info(key);
  const records = readRecords(info === undefined ? [] : await store.read(key));
  const root = records.steps.get("");
  if (root !== undefined) assertSameRun(run, root, info?.metadata.session);
  const status = (info?.metadata.status ?? "running") as RunStatus;
  if (status === "cancelled") throw new RunError(cancelled(runId));
  const request =
    run.request ??
    (root?.input === undefined ? runNotFound(runId) : (decode(root.input) as object));

  const answers = new Map(Object.entries(run.answers ?? {}));
  const refusal = refuseUnasked(records, answers);
  const limits: Limits = { ...root?.limits, ...omitBy(run.limits, isUndefined) };
  if (root !== undefined && refusal === undefined && !succeeded(root)) {
    const retried = root.error === undefined || root.again ? [] : toRetry(records, root);
    for (const record of retried) record.again = true;
    const lines = retried.map(({ path }) => toLine({ path, again: true }));
    if (!isEqual(limits, root.limits)) lines.push(toLine({ path: "", limits }));
    if (lines.length > 0) void holder.write(lines);
  }
  const metadata = { name, ...(session !== undefined && { session }) };
  const journal = createJournal({ holder, records, answers, status, metadata, limits });
  return { holder, journal, records, request, limits, refusal };
}

function assertSameRun(
  { runId, name, request, session }: RunToOpen,
  root: StepRecord,
  owner: unknown,
): void {
  if (root.id !== name) {
    const code = request === undefined ? "RUN_MISMATCH" : "RUN_CONFLICT";
    fail(code, `The run "${runId}" belongs to "${root.id}", not to "${name}".`);
  }
  if (owner !== session) {
    fail(
      "RUN_CONFLICT",
      `The run "${runId}" is a turn of a session. Open that session and call its \`resume\`.`,
    );
  }
  if (request !== undefined && !isRecordedInput(root, request)) {
    fail(
      "RUN_CONFLICT",
      `The run "${runId}" was started with other input. Use a new \`runId\`, or the same input.`,
    );
  }
}

/** Giving the same answer twice is fine, so that a request which carried one can be repeated. */
function refuseUnasked(
  records: Records,
  answers: ReadonlyMap<string, unknown>,
): ResultError | undefined {
  for (const [id, answer] of answers) {
    const record = records.steps.get(id);
    const kind = waitingOf(record)?.kind;
    if (
      record === undefined ||
      kind === undefined ||
      kind === "sleep" ||
      isAbandoned(records, record)
    ) {
      return {
        code: "VALIDATION_ERROR",
        message: `Nothing waits for an answer under "${id}". Use an id from \`pending\`.`,
      };
    }
    if (succeeded(record) && !isEqual(outcomeOf(record), { ok: true, value: answer })) {
      return {
        code: "VALIDATION_ERROR",
        message: `"${id}" has already been given another answer.`,
      };
    }
  }
  return undefined;
}

/** Whether a step around an unanswered question has finished without it, as a race does. */
function isAbandoned({ steps }: Records, question: StepRecord): boolean {
  if (succeeded(question)) return false;
  let at: StepRecord | undefined = question;
  while (at !== undefined && !succeeded(at))
    at = at.parent === undefined ? undefined : steps.get(at.parent);
  return at !== undefined;
}
