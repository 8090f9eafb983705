import {
  openSession,
  type Result,
  type Runnable,
  runs,
  sessions,
  type Store,
  type StoredRun,
} from "@funkai/agents";
import type { Client } from "@funkai/postgres";
import type { Answer, Answered } from "./protocol.ts";
import { must, Refusal } from "./refusal.ts";

/** How long to wait for a worker's verdict on an answer. */
const WORKER_PATIENCE_MS = 5000;

/** What can carry a run on. */
export interface Runners {
  /** The module's agents and flows, by name. Absent when no module was given. */
  runnables?: ReadonlyMap<string, Runnable> | undefined;
  /** Added to each call that resumes a run here. */
  call?: object | undefined;
  /** Hands answers to the workers of a PostgreSQL store. */
  queue?: Client | undefined;
}

export interface Answerer {
  /** Why this run's questions cannot be answered here, if they cannot. */
  obstacle(run: StoredRun): Promise<string | undefined>;
  /** Resolves when the run has paused again or ended, and throws the reason for a refusal. */
  answer(answer: Answer): Promise<Answered>;
  /** Pauses the runs that are being carried on here, once their steps in flight have ended. */
  stop(): Promise<void>;
}

type Deliver = (answers: Record<string, unknown>) => Promise<Result<object>>;

export function createAnswerer(store: Store, { runnables, call, queue }: Runners): Answerer {
  const stopping = new AbortController();
  const { signal } = stopping;
  /** A run has one holder at a time, so its answers wait in line. */
  const lines = new Map<string, Promise<unknown>>();

  /** The way to this run, or the reason why there is none. */
  async function wayTo({ runId, name, session, parent, pending }: StoredRun) {
    if (parent !== undefined) return `This is a child run. Answer it in its parent, "${parent}".`;
    if (session !== undefined) return wayToSession(session);
    const runnable = runnables?.get(name);
    // Only workers can carry on the child runs of a distributed step.
    if (queue && (!runnable || pending.some(({ kind }) => kind === "child")))
      return throughWorkers(queue, runId);
    if (runnable === undefined) return missing(name);
    return ((answers) =>
      runnable.resume({ ...call, store, runId, answers, pauseAfter: signal })) as Deliver;
  }

  async function wayToSession(id: string): Promise<Deliver | string> {
    const stored = await sessions(store).get(id);
    if (!stored.ok) return stored.error.message;
    const runnable = runnables?.get(stored.agent);
    if (runnable === undefined) return missing(stored.agent);
    return async (answers) => {
      const opened = await openSession(runnable, { store, id, mode: "resume" });
      if (!opened.ok) return opened;
      const { session } = opened;
      return session
        .resume({ ...call, answers, pauseAfter: signal })
        .finally(() => session.close());
    };
  }

  function throughWorkers(client: Client, runId: string): Deliver {
    return async (answers) => {
      must(await client.answer(runId, answers));
      return client.wait(runId, { timeout: WORKER_PATIENCE_MS, signal });
    };
  }

  function missing(name: string): string {
    return runnables === undefined
      ? `To answer here, start the studio with a module that exports "${name}".`
      : `The module exports no agent or flow called "${name}", so this cannot be answered here.`;
  }

  async function deliver({ runId, id, value }: Answer): Promise<Answered> {
    const read = async (): Promise<StoredRun> => must(await runs(store).get(runId));
    const asks = ({ pending }: StoredRun): boolean => pending.some((each) => each.id === id);
    const run = await read();
    if (!asks(run)) throw new Refusal(409, `"${id}" no longer waits for an answer.`);
    const way = await wayTo(run);
    if (typeof way === "string") throw new Refusal(409, way);

    const result = await way({ [id]: value });
    // A run that took the answer and then failed has refused nothing.
    if (result.ok || !asks(await read())) return { isQueued: false };
    const { code, message } = result.error;
    if (code === "TIMEOUT_ERROR") return { isQueued: true };
    throw new Refusal(422, message);
  }

  return {
    async obstacle(run) {
      const way = run.pending.length === 0 ? undefined : await wayTo(run);
      return typeof way === "string" ? way : undefined;
    },
    answer(answer) {
      const { runId } = answer;
      const delivered = Promise.resolve(lines.get(runId)).then(() => deliver(answer));
      const last = delivered
        .catch(() => {})
        .finally(() => lines.get(runId) === last && lines.delete(runId));
      lines.set(runId, last);
      return delivered;
    },
    async stop() {
      stopping.abort();
      await Promise.all(lines.values());
    },
  };
}
