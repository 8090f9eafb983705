import { isDeepStrictEqual } from "node:util";
import {
  deserialize,
  err,
  ok,
  type Result,
  runs,
  serialize,
  type Store,
  type StoredRun,
} from "@funkai/agents";
import { addAnswers, answersTo, lockInbox } from "./inbox.ts";
import { hasEnded, isStirring, questionsIn } from "./pending.ts";
import { must, refuse, requireBackend, siteOf } from "./site.ts";

/** Stores answers and the job that delivers them, all or none. */
export async function answer(
  store: Store,
  runId: string,
  answers: Record<string, unknown>,
): Promise<Result<object>> {
  requireBackend(store);
  const given = serializeAll(answers);
  const run = must(await runs(store).get(runId));
  if (run.session !== undefined) {
    refuse(
      "RUN_CONFLICT",
      `The run "${runId}" is a turn of the session "${run.session}". Answer it there.`,
    );
  }
  if (run.parent !== undefined) {
    refuse(
      "RUN_CONFLICT",
      `The run "${runId}" is a child of "${run.parent}". Answer that run, with the ids in its \`pending\`.`,
    );
  }

  const { backend, send } = await siteOf(store);
  return backend.db.transaction(async (tx) => {
    if (!(await lockInbox(tx, runId)))
      return err("RUN_NOT_FOUND", `The run "${runId}" was deleted.`);
    const standing = (await answersTo(tx, runId)).filter(({ refusal }) => refusal === undefined);
    const earlier = new Map(standing.map(({ id, value }) => [id, value]));
    for (const [id, value] of given) {
      const before = earlier.get(id);
      // Giving the same answer twice is fine, so that a request which carried one can be repeated.
      if (before !== undefined && !isDeepStrictEqual(deserialize(before), deserialize(value))) {
        return err("VALIDATION_ERROR", `"${id}" has already been given another answer.`);
      }
    }
    const fresh = given.filter(([id]) => !earlier.has(id));
    if (fresh.length === 0) return ok({});
    const refusal = refuseUnasked(
      run,
      fresh.map(([id]) => id),
    );
    if (refusal !== undefined) return refusal;
    await addAnswers(tx, runId, fresh);
    await send(runId, { tx, urgent: true });
    return ok({});
  });
}

function serializeAll(answers: Record<string, unknown>): [string, string][] {
  const isObject = typeof answers === "object" && answers !== null && !Array.isArray(answers);
  const entries = isObject ? Object.entries(answers) : [];
  if (entries.length === 0) {
    refuse(
      "VALIDATION_ERROR",
      "`answers` needs at least one answer, under the id of what is pending.",
    );
  }
  return entries.map(([id, value]) => {
    try {
      return [id, serialize(value)];
    } catch (error) {
      return refuse(
        "VALIDATION_ERROR",
        `The answer to "${id}" is refused. ${(error as Error).message}`,
      );
    }
  });
}

function refuseUnasked(
  { runId, status, pending }: StoredRun,
  ids: string[],
): Result<object> | undefined {
  if (hasEnded(status)) {
    const code = status === "cancelled" ? "RUN_CANCELLED" : "RUN_CONFLICT";
    return err(code, `The run "${runId}" takes no more answers: it is ${status}.`);
  }
  // A run at work may be about to ask, so its worker is left to judge.
  if (status !== "paused" || pending.length === 0 || isStirring(pending)) return undefined;
  const asked = new Set(questionsIn(pending).map(({ id }) => id));
  const stray = ids.find((id) => !asked.has(id));
  if (stray === undefined) return undefined;
  return err(
    "VALIDATION_ERROR",
    `Nothing waits for an answer under "${stray}". Use an id from \`pending\`.`,
  );
}
