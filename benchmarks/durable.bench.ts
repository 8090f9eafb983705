import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { agent, keepLast, type Message, openSession, unwrap } from "@funkai/agents";
import { sqliteStore } from "@funkai/agents/sqlite";
import { measure, median, report } from "./measure.ts";
import { check, sequence } from "./support.ts";
import { instantModel } from "./workloads.ts";

const dir = mkdtempSync(join(tmpdir(), "funkai-bench-"));
process.on("exit", () => rmSync(dir, { recursive: true }));
const store = sqliteStore({ path: join(dir, "runs.db") });
const wall = { clock: "wall", warmUpMs: 1000, rounds: 9 } as const;

const bare = new DatabaseSync(join(dir, "bare.db"));
bare.exec(
  "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; CREATE TABLE log (id INTEGER PRIMARY KEY, record TEXT)",
);
const insert = bare.prepare("INSERT INTO log (record) VALUES (?)");
const record = "x".repeat(160);
const time = await measure(
  {
    step: async () => check(await sequence.generate({ input: 1000, store }), 1000),
    insert() {
      for (let count = 0; count < 1000; count++) insert.run(record);
    },
  },
  wall,
);
console.log(
  `  a SQLite step: ${(time.step / 1000).toFixed(1)} µs; a committed insert ${(time.insert / 1000).toFixed(1)} µs`,
);
report("a step against an insert", time.step / time.insert, { atMost: 3 });

/** Bytes and microseconds a step, for a run that is paused before its last one. */
async function paused(steps: number): Promise<{ bytes: number; resume: number }> {
  const { runId } = await sequence.generate({ input: steps + 1, store, pauseAfter: steps });
  const bytes = (await store.read({ kind: "run", id: runId })).join("\n").length;
  async function resume(): Promise<void> {
    const { trace } = await sequence.resume({ store, runId, pauseAfter: 0 });
    if (trace.length !== steps) throw new Error(`Replayed ${trace.length} of ${steps} steps.`);
  }
  return {
    bytes: bytes / steps,
    resume: (await measure({ resume }, { ...wall, rounds: 5 })).resume / steps,
  };
}
const [few, many] = [await paused(1000), await paused(100_000)];
console.log(
  `  a step in a journal of 100,000: ${many.bytes.toFixed(0)} bytes, replayed in ${many.resume.toFixed(1)} µs`,
);
report("its size against one in 1,000", many.bytes / few.bytes, { atMost: 1.1 });
report("its replay against one in 1,000", many.resume / few.resume, { atMost: 2 });

// The model is sent the same few messages in both, so that what is left is the session's own work.
const talker = agent({
  name: "talker",
  model: instantModel({}),
  transformContext: keepLast({ messages: 10 }),
});
const sessionOf = async (length: number) => {
  const { session } = unwrap(await openSession(talker, { store }));
  const history = Array.from({ length: length - 1 }, (_, index): Message => ({
    role: index % 2 ? "assistant" : "user",
    content: `Message ${index}`,
  }));
  check(await session.send(history), "done");
  return { session, times: [] as number[] };
};
const long = await sessionOf(10_000);
const fresh: number[] = [];
for (let round = 0; round < 40; round++) {
  const short = { ...(await sessionOf(10)), times: fresh };
  for (let turn = 0; turn < 10; turn++) {
    for (const { session, times } of [long, short]) {
      const start = performance.now();
      check(await session.send("Hello"), "done");
      times.push(performance.now() - start);
    }
  }
  await short.session.close();
}
await long.session.close();
console.log(
  `  a session turn: ${median(fresh).toFixed(2)} ms when new, ${median(long.times).toFixed(2)} ms after 10,000 messages`,
);
report(
  "a turn of the long session against one of a new session",
  median(long.times) / median(fresh),
  { atMost: 1.25 },
);
