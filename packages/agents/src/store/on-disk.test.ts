import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  ALL,
  KEY,
  MINUTE,
  ON_DISK,
  openStore,
  QUERY,
  tempDir,
  tempPath,
} from "../../test/store/stores.ts";
import { pages, write } from "../testing/store-check-steps.ts";
import { memoryStore } from "./memory.ts";

describe.each(ON_DISK)("the %s store", (type) => {
  test("creates nothing until the first claim, and then sees what others wrote", async () => {
    const root = tempDir();
    const path = join(root, "a", "b");
    const store = openStore(type, path);
    const answers = [
      store.info(KEY),
      store.read(KEY),
      store.list(QUERY),
      store.update(KEY, {}),
      store.delete(KEY),
    ];
    expect(await Promise.all(answers)).toEqual([undefined, [], { logs: [] }, false, false]);
    expect(readdirSync(root)).toEqual([]);
    await write(openStore(type, path), KEY, ["1"]);
    expect(await store.read(KEY)).toEqual(["1"]);
  });

  test("expands ~ and keeps what it makes private", async () => {
    const home = tempDir();
    vi.stubEnv("HOME", home);
    onTestFinished(() => void vi.unstubAllEnvs());
    await (await openStore(type, "~/state/store").claim(KEY, MINUTE))?.append(["1"]);
    const made = readdirSync(home, { recursive: true, encoding: "utf8" });
    expect(made).toContain("state/store");
    expect(made.filter((entry) => statSync(join(home, entry)).mode & 0o077)).toEqual([]);
  });

  test("names a path that cannot be used, and the fix", async () => {
    const path = join(tempPath(), "below");
    writeFileSync(dirname(path), "a file");
    const store = openStore(type, path);
    const message = new RegExp(`${path}: E[A-Z]+.*Check that the path`);
    await expect(store.claim(KEY, MINUTE)).rejects.toThrow(message);
    await expect(store.list(QUERY)).rejects.toThrow(message);
    expect(() => openStore(type, "")).toThrow("needs a path");
  });
});

test.each(ALL)("a %s store of format 1 opens and grows", async (type) => {
  const dir = tempDir();
  cpSync(join(import.meta.dirname, "../../test/store/fixtures/format-1"), dir, { recursive: true });
  const store =
    type === "memory"
      ? memoryStore(JSON.parse(readFileSync(join(dir, "snapshot.json"), "utf8")))
      : openStore(type, join(dir, type));
  const key = { kind: "run", id: "Order/17 語" };
  const metadata = { status: "paused", cost: 0.25 };
  expect(await store.info(key)).toEqual({ ...key, metadata, createdAt: 1000, updatedAt: 3000 });
  expect(await pages(store, { orderBy: "updatedAt" })).toEqual([["second", key.id]]);
  await write(store, key, ["4"]);
  expect(await store.read(key)).toEqual(['{"step":1}', '"two"', "[3]", "4"]);
});
