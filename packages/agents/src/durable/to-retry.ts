import { takeRightWhile } from "es-toolkit";
import { outcomeOf, type Records, type StepRecord } from "./records.ts";

/**
 * The steps to run again when a failed run is resumed: `failed` itself, and the failures inside it
 * that brought it down. A failure that the code dealt with stays recorded, and is replayed.
 */
export function toRetry(records: Records, failed: StepRecord): StepRecord[] {
  return [failed, ...causesOf(records, failed).flatMap((cause) => toRetry(records, cause))];
}

function causesOf(records: Records, failed: StepRecord): StepRecord[] {
  const inside = records.inside.get(failed.path) ?? [];
  // An agent's model has already acted on what failed before its last call. A failed model call is
  // not run again either: its cost stays on the books, and the next call is a new one.
  const lastCall = inside.findLastIndex(({ type }) => type === "model");
  if (lastCall >= 0) return inside.slice(lastCall + 1).filter(hasFailed);

  const failures = inside.filter(hasFailed);
  if (failures.every(({ type }) => type === "item" || type === "attempt")) return failures;
  const trailing = takeRightWhile(inside, hasFailed);
  const outcome = outcomeOf(failed);
  const wasCutOff = !outcome.ok && ["ABORT_ERROR", "TIMEOUT_ERROR"].includes(outcome.error.code);
  return trailing.length > 0 || wasCutOff ? trailing : failures.slice(-1);
}

function hasFailed({ error, again }: StepRecord): boolean {
  return error !== undefined && again !== true;
}
