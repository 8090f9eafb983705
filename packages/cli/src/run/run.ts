import type { Runnable, RunResult } from "@funkai/agents";
import { UsageError } from "../errors.ts";
import { type OpenStore, openStore } from "../open-store.ts";
import { printAside } from "../output.ts";
import { inline } from "../runs/stored-text.ts";
import type { Question } from "./ask.ts";
import { abortOnSignals, exitWhenWritten, intercept } from "./host.ts";
import { loadRunnable } from "./load-runnable.ts";
import { type Progress, showProgress } from "./progress.ts";
import { report } from "./report.ts";
import { readAnswers, readRequest, type RunOptions } from "./request.ts";

export async function run(file: string, options: RunOptions): Promise<void> {
  const answers = readAnswers(options.answer);
  const request = await readRequest(options);
  const controller = new AbortController();
  // What the user's code prints must stay out of the result, also while the process winds down.
  const divert = (): (() => void) =>
    intercept(process.stdout, (chunk) => process.stderr.write(chunk));
  const restore = divert();
  let opened: OpenStore | undefined;
  try {
    const runnable = await loadRunnable(file, options.agent);
    const resumes = options.resume !== undefined;
    if (!resumes && Object.keys(request).length === 0) {
      const option = runnable.inputSchema === undefined ? "--prompt" : "--input";
      throw new UsageError(`Give "${inline(runnable.name)}" something to do with ${option}.`);
    }
    if (options.store !== undefined) opened = await openStore(options.store, { create: !resumes });
    const call = { ...request, store: opened?.store, runId: options.resume ?? options.runId };
    const result = await execute(runnable, call, { resumes, answers, controller });
    restore();
    report(result, file, options, controller.signal);
  } finally {
    restore();
    exitWhenWritten();
    divert();
    await opened?.close();
  }
}

interface Attendance {
  resumes: boolean;
  answers: Map<string, unknown>;
  controller: AbortController;
}

async function execute(
  runnable: Runnable,
  call: { store: unknown },
  { resumes, answers, controller }: Attendance,
): Promise<RunResult<unknown>> {
  const isLive = process.stderr.isTTY && process.env.TERM !== "dumb";
  const progress = isLive ? showProgress(runnable.name) : undefined;
  const canAsk =
    process.stdin.isTTY && !process.stdin.readableEnded && call.store === undefined && !resumes;
  const person = canAsk && progress !== undefined ? askInTurn(progress, controller) : undefined;
  const unused = new Set(resumes ? [] : answers.keys());
  const onAsk = (pending: Question): unknown =>
    unused.delete(pending.id) ? answers.get(pending.id) : person?.(pending);
  const whole = {
    ...call,
    signal: controller.signal,
    ...(resumes && { answers: Object.fromEntries(answers) }),
    // Ours replaces the runnable's own, so it is given only when it has something to add.
    ...((unused.size > 0 || person !== undefined) && { onAsk }),
  } as never;

  const forget = abortOnSignals(controller);
  try {
    if (progress === undefined)
      return await (resumes ? runnable.resume(whole) : runnable.generate(whole));
    const stream = await (resumes ? runnable.resumeStream(whole) : runnable.stream(whole));
    if (!stream.ok) return stream;
    for await (const part of stream.fullStream) progress.show(part);
    return await stream.result;
  } finally {
    forget();
    progress?.stop();
    for (const id of unused) printAside(`warning: nothing asked for the answer "${inline(id)}".`);
  }
}

/** Steps that run side by side may ask at once, and there is one terminal. */
function askInTurn(
  progress: Progress,
  controller: AbortController,
): (pending: Question) => Promise<unknown> {
  let queue: Promise<unknown> = Promise.resolve();
  const put = async (pending: Question): Promise<unknown> => {
    const { ask } = await import("./ask.ts");
    if (controller.signal.aborted) return undefined;
    const answer = await progress.hidden(() => ask(pending, controller.signal));
    if (answer === undefined) controller.abort("SIGINT");
    return answer;
  };
  return (pending) => (queue = queue.then(() => put(pending)));
}
