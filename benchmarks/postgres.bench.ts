import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { flowAgent, runs, unwrap } from "@funkai/agents";
import { z } from "zod";
import { client, postgresStore, worker } from "../packages/postgres/dist/index.js";
import { sql, startServer } from "../packages/postgres/test/server.ts";
import { measure, report } from "./measure.ts";
import { installPeers } from "./peers/install.ts";

const STEPS = 200;
const RUNS = 64;

const steps = flowAgent(
  { name: "steps", input: z.number(), output: z.number() },
  async ({ input, $ }) => {
    let total = 0;
    for (let n = 0; n < input; n++) total += unwrap(await $.step({ id: "step", execute: () => n }));
    return total;
  },
);

const sumBelow = (count: number): number => (count * (count - 1)) / 2;

if (process.send) {
  unwrap(await worker({ store: postgresStore({ url: String(process.argv[2]) }), agents: [steps] }));
  process.once("disconnect", () => process.exit());
  process.send("ready");
} else {
  await using server = await startServer({ durable: true });
  await againstDbos(await server.database());
  await costOfAStep(await server.database());
  for (const workers of [1, 2, 4]) await throughput(await server.database(), workers);
}

/** Steps one after another in one run, each committed before the next begins. */
async function againstDbos(url: string): Promise<void> {
  const peer = installPeers("dbos");
  const { startDbos } = await import(pathToFileURL(join(peer, "workflow.js")).href);
  const dbos = await startDbos(url);
  await using store = postgresStore({ url });
  const times = await measure(
    {
      funkai: async () =>
        assert.equal(unwrap(await steps.generate({ store, input: STEPS })).output, sumBelow(STEPS)),
      dbos: async () => assert.equal(await dbos.run(STEPS), sumBelow(STEPS)),
    },
    { clock: "wall", rounds: 9 },
  );
  await dbos.stop();
  const ms = (micros: number): string => (micros / STEPS / 1000).toFixed(2);
  console.log(`  a step: ${ms(times.funkai)} ms, and ${ms(times.dbos)} ms in DBOS`);
  report("time per step against DBOS", times.funkai / times.dbos, { atMost: 0.5 });
}

/** What docs/postgres.md works its limits out from. */
async function costOfAStep(url: string): Promise<void> {
  const count = 5000;
  await using store = postgresStore({ url, connections: 1 });
  await steps.generate({ store, input: 10 });
  async function used(): Promise<{ wal: number; table: number; cpu: number }> {
    const [row] = await sql<{ wal: number; table: number; pid: number }>(
      url,
      `SELECT (pg_current_wal_lsn() - '0/0')::float8 AS wal, pg_total_relation_size('funkai.records')::float8 AS table, pid
       FROM pg_stat_activity WHERE application_name = 'funkai' AND datname = current_database()`,
    );
    assert(row);
    // Only Linux tells how long another process has run.
    const stat = `/proc/${row.pid}/schedstat`;
    return {
      ...row,
      cpu: existsSync(stat) ? Number.parseInt(readFileSync(stat, "utf8")) / 1e6 : Number.NaN,
    };
  }
  const before = await used();
  assert.equal(unwrap(await steps.generate({ store, input: count })).output, sumBelow(count));
  const after = await used();
  const each = (key: keyof typeof after): number => (after[key] - before[key]) / count;
  console.log(
    `  a step costs the database ${each("cpu").toFixed(2)} ms of CPU, ${Math.round(each("wal"))} bytes of WAL and ${Math.round(each("table"))} bytes of table and index`,
  );
}

/** From the first `start` until the last run has finished, with the database on the same cores. */
async function throughput(url: string, count: number): Promise<void> {
  await using store = postgresStore({ url });
  const queue = client({ store });
  const workers = Array.from({ length: count }, () => fork(import.meta.filename, [url]));
  for (const each of workers) each.once("exit", (code) => assert.equal(code, 0, "A worker died."));
  await Promise.all(workers.map((each) => once(each, "message")));

  async function runsPerSecond(total: number, length: number): Promise<number> {
    const begun = performance.now();
    const started = await Promise.all(
      Array.from({ length: total }, () => queue.start(steps, { input: length })),
    );
    const ids = started.map((each) => unwrap(each).runId);
    // Results are read afterwards, so that reading them does not compete with the work.
    for (const status of ["queued", "running"] as const) {
      while (unwrap(await runs(store).list({ status, limit: 1 })).runs.length > 0) await sleep(25);
    }
    const seconds = (performance.now() - begun) / 1000;
    for (const id of ids) assert.equal(unwrap(await queue.wait(id)).output, sumBelow(length));
    return total / seconds;
  }
  await runsPerSecond(count * 8, STEPS / 4);
  const long = await runsPerSecond(RUNS, STEPS);
  const short = await runsPerSecond(RUNS * 4, 1);
  console.log(
    `  ${count} × 8 slots: ${Math.round(long * STEPS)} steps a second, or ${Math.round(short)} runs of one step`,
  );
  for (const each of workers) each.disconnect();
  await Promise.all(workers.map((each) => once(each, "exit")));
}
