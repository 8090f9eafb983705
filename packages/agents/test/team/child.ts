import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { memoryStore } from "@funkai/agents";
import { sqliteStore } from "@funkai/agents/sqlite";

// Starts or resumes the run of a scenario, and prints what happened in this process.
const { scenario, path, method, call } = JSON.parse(process.argv[2]!);
const { runnable, effects, calls } = (await import(scenario)).create();

const inMemory = path.endsWith(".json")
  ? memoryStore(existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined)
  : undefined;
const store = inMemory ?? sqliteStore({ path });
const { ok, output, error, pending, cost } = await runnable[method]({
  ...call,
  store,
  runId: "run",
});
if (inMemory) writeFileSync(path, JSON.stringify(inMemory.snapshot()));
console.log(
  JSON.stringify({
    ok,
    output,
    code: error?.code,
    pending,
    usd: cost.total,
    calls: calls(),
    effects,
  }),
);
