import { type Runnable, type RunResult, runs, type Store } from "@funkai/agents";
import { asSchema } from "ai";
import { UsageError } from "../errors.ts";
import { findRunnable, settingsIn } from "../find-runnable.ts";
import { abortOnSignals, reserveStdout } from "../host.ts";
import { loadModule } from "../load-module.ts";
import { openStore } from "../open-store.ts";
import { printAside } from "../output.ts";
import { inline } from "../runs/stored-text.ts";
import type { Question } from "./ask.ts";
import { type Progress, showProgress } from "./progress.ts";
import { report } from "./report.ts";
import { readAnswers, readRequest, type RunOptions, toAnswer } from "./request.ts";

export async function run(file: string, options: RunOptions): Promise<void> {
  const { store: location, resume, runId = resume } = options;
  const resumes = resume !== undefined;
  const answers = readAnswers(options.answer);
  const given = await readRequest(options);
  const withStdout = reserveStdout();
  const exported = await loadModule(file);
  const runnable = findRunnable(exported, file, options.agent);
  const request = resumes ? {} : (given ?? (await emptyRequest(runnable)));
  const opened =
    location === undefined ? undefined : await openStore(location, { create: !resumes });
  try {
    const controller = new AbortController();
    const call = { ...settingsIn(exported), ...request, store: opened?.store, runId };
    const result = await execute(runnable, call, { resumes, answers, controller });
    withStdout(() => report(result, file, options, controller.signal));
  } finally {
    await opened?.close();
  }
}

/** Only a runnable whose `input` is optional runs on nothing. */
async function emptyRequest({ name, inputSchema }: Runnable): Promise<{ input: undefined }> {
  const checked = inputSchema && (await asSchema(inputSchema).validate?.(undefined));
  if (checked?.success) return { input: undefined };
  const option = inputSchema === undefined ? "--prompt" : "--input";
  throw new UsageError(`Give "${inline(name)}" something to do with ${option}.`);
}

interface Call {
  store: Store | undefined;
  runId: string | undefined;
}

interface Attendance {
  resumes: boolean;
  answers: Map<string, string>;
  controller: AbortController;
}

async function execute(
  runnable: Runnable,
  call: Call,
  { resumes, answers, controller }: Attendance,
): Promise<RunResult<unknown>> {
  const isLive = process.stderr.isTTY && process.env.TERM !== "dumb";
  const progress = isLive ? showProgress(runnable.name) : undefined;
  const canAsk =
    process.stdin.isTTY && !process.stdin.readableEnded && call.store === undefined && !resumes;
  const person = canAsk && progress !== undefined ? askInTurn(progress, controller) : undefined;
  const unused = new Set(resumes ? [] : answers.keys());
  const onAsk = (pending: Question): unknown =>
    unused.delete(pending.id)
      ? toAnswer(answers.get(pending.id) as string, pending)
      : person?.(pending);
  const whole = {
    ...call,
    signal: controller.signal,
    ...(resumes && { answers: await answersFor(call, answers) }),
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

async function answersFor(
  { store, runId = "" }: Call,
  texts: Map<string, string>,
): Promise<Record<string, unknown>> {
  const stored = store && texts.size > 0 ? await runs(store).get(runId) : undefined;
  const pending = new Map(stored?.ok ? stored.pending.map((each) => [each.id, each]) : []);
  return Object.fromEntries([...texts].map(([id, text]) => [id, toAnswer(text, pending.get(id))]));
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
