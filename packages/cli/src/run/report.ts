import type { Pending, RunFailure, RunResult } from "@funkai/agents";
import { colors } from "../colors.ts";
import { Ended, EXIT } from "../errors.ts";
import { exitCodeOf } from "../host.ts";
import { ownPlace } from "../load-failure.ts";
import { print, printAside } from "../output.ts";
import { spent } from "../runs/layout.ts";
import { withoutPasswords } from "../runs/options.ts";
import { block, inline, lines, oneLine, quoted, toJson } from "../runs/stored-text.ts";
import type { RunOptions } from "./request.ts";

/** Prints the result on stdout and all else on stderr, and throws unless the run finished. */
export function report(
  result: RunResult<unknown>,
  file: string,
  options: RunOptions,
  signal: AbortSignal,
): void {
  if (options.json) print(toJson(summary(result)));
  else if (result.ok) printOutput(result.output);
  if (process.stderr.isTTY && (result.ok || result.usage.totalTokens > 0))
    printAside(colors(process.stderr).dim(inline(spent(result.usage.totalTokens, result.cost))));
  if (result.ok) return;

  const { error, pending } = result;
  const resume = `Continue with: ${resumeCommand(result, file, options)}`;
  if (error.code === "PAUSED") {
    printAside(["The run is paused. It waits for:", ...pending.map(describe), resume].join("\n"));
    throw new Ended(EXIT.paused);
  }
  const isStored = options.store !== undefined && result.trace.length > 0;
  const hint =
    (isStored || pending.length > 0) && error.code !== "RUN_CANCELLED" ? resume : undefined;
  if (signal.aborted) throw new Ended(exitCodeOf(signal), "Interrupted.", hint);
  const place = ownPlace(error.cause);
  const message = forCommandLine(error.message) + (place === undefined ? "" : ` (${place})`);
  throw new Ended(EXIT.failed, oneLine(message), hint);
}

/** The option that names a store, unless the environment does. It never shows a password. */
function storeArguments(store: string | undefined): string[] {
  const isNeeded = store !== undefined && store !== process.env.FUNKAI_STORE;
  return isNeeded ? ["--store", quoted(withoutPasswords(store))] : [];
}

function printOutput(output: unknown): void {
  if (typeof output !== "string") return print(toJson(output));
  print((process.stdout.isTTY ? lines(output).join("\n") : output).replace(/\n$/, ""));
}

function summary(result: RunResult<unknown>): object {
  const { ok, runId, usage, cost, duration } = result;
  if (result.ok) return { ok, runId, output: result.output ?? null, usage, cost, duration };
  const { cause: _, ...error } = result.error;
  return { ok, runId, error, pending: result.pending, usage, cost, duration };
}

function describe(pending: Pending): string {
  const line = `  ${inline(pending.id)}: ${inline(pending.question)}`;
  return "input" in pending ? `${line}\n${block(block(toJson(pending.input)))}` : line;
}

function resumeCommand(
  { runId, pending }: RunFailure,
  file: string,
  { agent, store }: RunOptions,
): string {
  // The answer is left to fill in, so that pasting the line approves nothing.
  const answers = pending.flatMap((each) => {
    if (each.kind === "sleep" || each.kind === "child") return [];
    const isYesOrNo =
      each.kind === "approval" || (each.kind === "ask" && each.schema?.type === "boolean");
    return ["--answer", `${quoted(each.id)}=${isYesOrNo ? "<true|false>" : "<answer>"}`];
  });
  const named = agent === undefined ? [] : ["--agent", quoted(agent)];
  return [
    "funkai run",
    quoted(file),
    ...named,
    ...storeArguments(store),
    "--resume",
    quoted(runId),
    ...answers,
  ].join(" ");
}

/** The core's advice names fields of a call, which are options here. */
function forCommandLine(message: string): string {
  return message
    .replace(
      "Give the run a `store` to pause in, or an `onAsk`.",
      "Add --answer, or --store to pause the run.",
    )
    .replace("Give the run a `store`.", "Add --store.")
    .replace(/^`resume` needs .*/, "--resume needs the --store that holds the run.")
    .replace("Use an id from `pending`.", "Use an id that the run waits for.")
    .replace(/takes its fields under `input`.*/, "takes its input as JSON. Give it with --input.")
    .replace(/takes exactly one of `prompt`.*/, "needs a prompt. Give it with --prompt.");
}
