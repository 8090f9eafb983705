import { setTimeout as wait } from "node:timers/promises";
import { agent, unwrap } from "@funkai/agents";
import { z } from "zod";
import { report } from "./measure.ts";
import { check, fanOut, sequence } from "./support.ts";
import { instantModel } from "./workloads.ts";

async function heap(): Promise<number> {
  await wait(20);
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The bytes that stay in use while the value of `make` is held. */
async function held(make: () => Promise<unknown>): Promise<number> {
  await make();
  const before = await heap();
  const kept = [await make()];
  return ((await heap()) - before) * kept.length;
}

const STEPS = 100_000;
for (const flow of [sequence, fanOut]) {
  const bytes = (await held(async () => unwrap(await flow.generate({ input: STEPS })))) / STEPS;
  report(
    `${flow.name}: a traced step holds ${bytes.toFixed(0)} bytes; against 1 KB`,
    bytes / 1024,
    { atMost: 1 },
  );
}

const add = {
  description: "Adds",
  inputSchema: z.object({ a: z.number(), b: z.number() }),
  execute: (): number => 1,
};
const adder = agent({ name: "adder", model: instantModel({ rounds: 1 }), tools: { add } });
const { signal } = new AbortController();
async function heapAfter(runs: number): Promise<number> {
  for (let run = 0; run < runs; run += 2) {
    check(await adder.generate({ prompt: "Add", signal, timeout: 60_000 }), "done");
    check(await unwrap(await sequence.stream({ input: 3, signal })).result, 3);
  }
  return heap();
}
const warm = await heapAfter(10_000);
report("the heap after 10,000 more runs on one signal", (await heapAfter(10_000)) / warm, {
  atMost: 1.02,
});

const DELTAS = 100_000;
const talker = agent({ name: "talker", model: instantModel({ deltas: DELTAS }) });
const finished = async (): Promise<{ result: Promise<unknown> }> => {
  const stream = unwrap(await talker.stream({ prompt: "Talk" }));
  await stream.result;
  return stream;
};
const unread = (await held(finished)) - (await held(async () => (await finished()).result));
report(
  `an unread stream holds ${(unread / DELTAS).toFixed(1)} bytes a four-character delta; against its text`,
  unread / (DELTAS * 4),
  { atMost: 1 },
);
