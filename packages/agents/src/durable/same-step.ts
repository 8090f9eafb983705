import { isEqual } from "es-toolkit";
import type { Scope } from "../run/scope.ts";
import type { StepType } from "../run/trace.ts";
import { decode, encodeLoosely } from "./codec.ts";
import { type Records, type StepRecord, succeeded } from "./records.ts";

/** What is recorded inside these steps is wrong for any other input. */
const INPUT_MATTERS = new Set<StepType>(["agent", "map", "each", "reduce"]);

/** Says how a step differs from its record, when replaying that record would give wrong values. */
export function changeIn(
  records: Records,
  record: StepRecord,
  { path, type, input }: Scope,
): string | undefined {
  if (record.again && !holdsResults(records, record)) return undefined;
  if (record.type !== type)
    return `"${path}" was recorded as a step of type ${record.type}, and is now ${type}.`;
  if (INPUT_MATTERS.has(type) && !isRecordedInput(record, input)) {
    return `"${path}" was recorded with other input than it has now.`;
  }
  return undefined;
}

export function isRecordedInput(record: StepRecord, input: unknown): boolean {
  return isEqual(
    record.input === undefined ? undefined : decode(record.input),
    decode(JSON.parse(encodeLoosely(input))),
  );
}

function holdsResults(records: Records, { path }: StepRecord): boolean {
  return (records.inside.get(path) ?? []).some(
    (child) => succeeded(child) || holdsResults(records, child),
  );
}
