import type { EvalReport, EvalRun } from "@funkai/agents/testing";

export interface Finished {
  file: string;
  ok: boolean;
  report: EvalReport;
}

/** The report of `--json`. Each run has its output or error, without its trace and messages. */
export function toJson(
  finished: Finished[],
  summary: { ok: boolean; minPassRate: number; interrupted: boolean },
): string {
  const evals = finished.map(({ file, ok, report }) => ({
    file,
    ok,
    ...report,
    cases: report.cases.map((each) => ({ ...each, runs: each.runs.map(slim) })),
  }));
  return JSON.stringify({ ...summary, evals }, null, 2);
}

function slim({ result, ...run }: EvalRun): object {
  const { runId, usage } = result;
  if (result.ok) return { ...run, runId, usage, output: plain(result.output) };
  const { code, reason, message } = result.error;
  return { ...run, runId, usage, error: { code, reason, message } };
}

/** One output that JSON cannot hold must not cost the whole report. */
function plain(output: unknown): unknown {
  const replace = (_: string, value: unknown): unknown => {
    if (typeof value === "bigint") return String(value);
    return value instanceof Set || value instanceof Map ? [...value] : value;
  };
  try {
    return JSON.parse(JSON.stringify(output, replace) ?? "null");
  } catch {
    return "[a value that has no JSON form]";
  }
}
