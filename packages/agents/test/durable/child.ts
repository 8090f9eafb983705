// Run as a process of its own: child.ts <task> <store> <place> [notes file]
import { once } from "node:events";
import { appendFileSync } from "node:fs";
import { agent, flowAgent, openSession, unwrap } from "@funkai/agents";
import { fileStore } from "@funkai/agents/file";
import { sqliteStore } from "@funkai/agents/sqlite";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";
import { orders } from "./orders.ts";

const [task, kind, place, notes] = process.argv.slice(2) as [string, string, string, string];
const store = kind === "file" ? fileStore({ dir: place }) : sqliteStore({ path: place });
const told = () => once(process, "message");
const report = (result: { ok: boolean; error?: { code: string } }) =>
  process.send!(result.error?.code ?? "won");

process.send!("ready");
const [input] = await told();

if (task === "orders") {
  const note = (event: string, work: string) => appendFileSync(notes, `${event}:${work}\n`);
  const result = await orders(note).generate({ input, store, runId: "run" });
  process.send!(result.ok ? { output: result.output, usage: result.usage } : result.error);
} else if (task === "resume") {
  // The winner holds on to the run until it is told to go on, so that the race always overlaps.
  const gated = flowAgent({ name: "gated", input: z.unknown() }, async ({ $ }) => {
    unwrap(await $.ask({ id: "gate", question: "Go on?" }));
    await $.step({ id: "hold", execute: () => (report({ ok: true }), told()) });
  });
  const result = await gated.resume({ store, runId: "run", answers: { gate: true } });
  if (!result.ok) report(result);
} else {
  report(
    await openSession(agent({ name: "a", model: mockModel([]) }), {
      store,
      id: "chat",
      mode: "open",
    }),
  );
  await told();
}
process.disconnect();
