// A process that uses a store as its parent tells it to; see start-child.ts.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { fileStore } from "../../src/store/file.ts";
import { sqliteStore } from "../../src/store/sqlite.ts";
import type { Claim, Store } from "../../src/store/store.ts";

const KEY = { kind: "run", id: "a" };
let store: Store;
let claim: Claim | undefined;

const commands = {
  open(type: string, path: string) {
    store = type === "file" ? fileStore({ dir: path }) : sqliteStore({ path });
  },
  async claim(ttlMs = 60_000, id = KEY.id) {
    claim = await store.claim({ ...KEY, id }, { ttlMs });
    return claim !== undefined;
  },
  append: (records: string[]) => claim?.append(records),
  async updateMany(name: string, count: number) {
    for (let n = 0; n < count; n++) await store.update(KEY, { [`${name}${n}`]: n });
  },

  /** Appends pairs of numbered records until refused, and prints a dot for each append that held. */
  async count(size: number, most = Infinity) {
    const start = (await store.read(KEY)).length;
    for (let n = start; n < start + most; n += 2) {
      const records = [n, n + 1].map((index) => JSON.stringify([index, "x".repeat(size)]));
      if (!(await claim?.append(records, { count: n + 2 }))) return;
      fs.writeSync(1, ".");
    }
  },

  /** Creates, appends to and releases a log, with `signal` sent just before its nth file change. */
  async interrupted(signal: string, nth: number) {
    for (const name of ["writeFileSync", "renameSync", "unlinkSync", "mkdirSync"] as const) {
      const real = fs[name] as (...args: unknown[]) => never;
      fs[name] = (...args: unknown[]) => {
        if (nth-- === 0) {
          fs.writeSync(1, "!");
          process.kill(process.pid, signal);
        }
        return real(...args);
      };
    }
    syncBuiltinESMExports();
    await commands.claim();
    await commands.count(0, 4);
    await claim?.release();
    return nth < 0;
  },
};
export type Commands = typeof commands;

process.on("message", async ([name, ...args]: [keyof Commands, ...never[]]) => {
  try {
    process.send?.({ value: await (commands[name] as (...args: never[]) => unknown)(...args) });
  } catch (error) {
    process.send?.({ error: String(error) });
  }
});
