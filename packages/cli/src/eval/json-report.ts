import type { EvalReport, EvalRun } from "@funkai/agents/testing";
import { toJson } from "../runs/stored-text.ts";

export interface Finished {
  file: string;
  ok: boolean;
  report: EvalReport;
}

/** The report of `--json`. Each run has its output or error, without its trace and messages. */
export function toJsonReport(
  finished: Finished[],
  summary: { ok: boolean; minPassRate: number; interrupted: boolean },
): string {
  const evals = finished.map(({ file, ok, report }) => ({
    file,
    ok,
    ...report,
    cases: report.cases.map((each) => ({ ...each, runs: each.runs.map(slim) })),
  }));
  return toJson({ ...summary, evals });
}

function slim({ result, ...run }: EvalRun): object {
  const { runId, usage } = result;
  if (result.ok) return { ...run, runId, usage, output: result.output ?? null };
  const { code, reason, message } = result.error;
  return { ...run, runId, usage, error: { code, reason, message } };
}
