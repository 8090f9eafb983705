import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import type { Store } from "@funkai/agents";
import { fileStore } from "@funkai/agents/file";
import { sqliteStore } from "@funkai/agents/sqlite";
import { measure, report, type Work } from "./measure.ts";

const RECORD = JSON.stringify({ path: "orders/17/charge", value: "x".repeat(160) });
// A round must span several WAL checkpoints, which are much of the cost.
const OPTIONS = { warmUpMs: 200, rounds: 7, roundMs: 300, clock: "wall" } as const;
const dir = mkdtempSync(join(tmpdir(), "funkai-bench-"));
let logs = 0;

/** Claims a new log of `length` records, and gives the work of appending one more. */
async function appender(store: Store, length = 0): Promise<(last?: boolean) => Promise<void>> {
  const claim = await store.claim({ kind: "run", id: `log-${logs++}` }, { ttlMs: 600_000 });
  if (length > 0) await claim?.append(Array.from({ length }, () => RECORD));
  return async (last) => {
    if (!(await claim?.append([RECORD]))) throw new Error("The append was refused.");
    if (last) await claim?.release();
  };
}

function bareInsert(): Work {
  const db = new DatabaseSync(join(dir, "bare.db"));
  db.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; CREATE TABLE t (record TEXT)");
  const insert = db.prepare("INSERT INTO t VALUES (?)");
  return () => insert.run(RECORD);
}

const bare = bareInsert();
const stores = { SQLite: sqliteStore({ path: join(dir, "store.db") }), file: fileStore({ dir }) };
for (const [name, store] of Object.entries(stores)) {
  const pair = [await appender(store), await appender(store)];
  const cases = {
    bare,
    short: await appender(store),
    long: await appender(store, 100_000),
    alternating: () => pair.reverse()[0]?.(),
    newLog: async () => (await appender(store))(true),
  };
  const { short, long, alternating, newLog, bare: insert } = await measure(cases, OPTIONS);
  console.log(
    `  ${name}: append ${short.toFixed(0)} µs; claim, append and release of a new log ${newLog.toFixed(0)} µs`,
  );
  report(`${name} append to 100,000 records / to a new log`, long / short, { atMost: 1.5 });
  if (name !== "SQLite") continue;
  report("SQLite append / bare committed insert", short / insert, { atMost: 1.5 });
  report("SQLite append to two logs in turn / bare insert", alternating / insert, { atMost: 3 });
}
stores.SQLite.close();
rmSync(dir, { recursive: true });
