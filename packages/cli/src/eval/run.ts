import { defineEval, type EvalConfig, evaluate, formatEvalReport } from "@funkai/agents/testing";
import { colors } from "../colors.ts";
import { CliError, UsageError } from "../errors.ts";
import { print, printAside } from "../output.ts";
import { type LoadedEval, loadEvals, narrow } from "./load.ts";
import { showProgress } from "./progress.ts";
import { type Finished, toJson } from "./to-json.ts";

interface RunOptions {
  minPassRate: number;
  case?: string;
  repeat?: number;
  concurrency?: number;
  json?: boolean;
}

/** How long work that a file left running, such as an open database pool, may keep the process. */
const LINGER_MS = 1000;

export async function run(files: string[], options: RunOptions): Promise<void> {
  try {
    await runAndReport(files, options);
  } finally {
    process.stdout.write("", () => setTimeout(() => process.exit(), LINGER_MS).unref());
  }
}

async function runAndReport(files: string[], options: RunOptions): Promise<void> {
  const { minPassRate, json } = options;
  const controller = new AbortController();
  const { signal } = controller;
  const finished: Finished[] = [];
  const restore = json ? divertStdout() : undefined;
  const interrupt = (): void => controller.abort(new Error("It was interrupted."));
  try {
    const evals = await select(files, options.case);
    process.once("SIGINT", interrupt);
    for (const { file, config } of evals) {
      if (signal.aborted) break;
      const report = await evaluate(configure(config, options, signal));
      if (!json) print(`${finished.length > 0 ? "\n" : ""}${paint(formatEvalReport(report))}`);
      finished.push({ file, ok: report.passRate >= minPassRate, report });
    }
  } finally {
    process.off("SIGINT", interrupt);
    restore?.();
  }

  const short = finished.filter(({ ok }) => !ok).map(({ report }) => JSON.stringify(report.name));
  const interrupted = signal.aborted;
  if (json)
    print(toJson(finished, { ok: !interrupted && short.length === 0, minPassRate, interrupted }));
  if (!interrupted && short.length === 0) return;
  printAside("");
  if (interrupted) throw new CliError("Interrupted. The runs that did not finish count as failed.");
  const least = Number((minPassRate * 100).toPrecision(12));
  throw new CliError(`The pass rate of ${short.join(" and ")} is below ${least}%.`);
}

/** Loads and checks every file before any money is spent. */
async function select(files: string[], text: string | undefined): Promise<LoadedEval[]> {
  const all: LoadedEval[] = [];
  for (const file of new Set(files)) all.push(...(await loadEvals(file)));
  for (const { file, config } of all) {
    try {
      defineEval(config);
    } catch (error) {
      throw new CliError(`${file}: ${(error as Error).message}`);
    }
  }
  const chosen = text === undefined ? all : narrow(all, text);
  if (chosen.length === 0) throw new UsageError(`No case contains "${text}".`);
  return chosen;
}

function configure(config: EvalConfig, options: RunOptions, signal: AbortSignal): EvalConfig {
  const { repeat = config.repeat, concurrency = config.concurrency } = options;
  const show = showProgress();
  return {
    ...config,
    repeat,
    concurrency,
    signal: AbortSignal.any([signal, config.signal ?? []].flat()),
    onProgress(progress) {
      show(progress);
      return config.onProgress?.(progress);
    },
  };
}

/** Sends what the user's code prints to stderr, so that stdout holds nothing but the JSON. */
function divertStdout(): () => void {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  return () => void (stdout.write = write);
}

function paint(report: string): string {
  const { bold, green, red } = colors();
  return report
    .replace(/^.*/, bold)
    .replace(/(?<=^ {2})✓/gm, green)
    .replace(/(?<=^ {2})✗/gm, red);
}
