import { runs } from "@funkai/agents";
import { CliError, UsageError } from "../errors.ts";
import { isPostgresUrl } from "../open-store.ts";
import { print } from "../output.ts";
import type { StoreOptions } from "./options.ts";
import { printRun } from "./show.ts";
import { inline, toJson } from "./stored-text.ts";
import { clientOf, useStore } from "./use-store.ts";

interface AnswerOptions extends StoreOptions {
  text?: boolean;
  wait?: boolean;
}

export async function answer(
  runId: string,
  id: string,
  given: string,
  options: AnswerOptions,
): Promise<void> {
  const { store: location, json, text, wait } = options;
  if (!isPostgresUrl(location)) {
    throw new UsageError(
      "Only a run on PostgreSQL can be answered from here, as it takes a worker to carry it on.",
      "On any other store, use: funkai run <file> --store <location> --resume <run> --answer <id=value>",
    );
  }
  const answers = { [id]: text ? given : parse(given) };
  if (!wait) {
    await useStore(location, async (store) => (await clientOf(store)).answer(runId, answers));
    return print(
      json
        ? toJson({ runId, answered: id })
        : "Stored the answer. A worker will check it and carry the run on.",
    );
  }
  const run = await useStore(location, async (store) => {
    const queue = await clientOf(store);
    const stored = await queue.answer(runId, answers);
    if (!stored.ok) return stored;
    const ended = await queue.wait(runId);
    // A refused answer leaves the run paused, and a failed wait tells nothing of it.
    const isNews =
      ended.ok || ended.error.code === "PAUSED" || (ended.status ?? "paused") !== "paused";
    return isNews ? runs(store).get(runId) : { ok: false as const, error: ended.error };
  });
  printRun(run, json);
  if (run.error)
    throw new CliError(`The run has ${run.status === "failed" ? "failed" : "been cancelled"}.`);
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new UsageError(
      `The answer ${inline(json)} is not JSON.`,
      `Write true, 40 or '{"approved":false}', or add --text to send it as text.`,
    );
  }
}
