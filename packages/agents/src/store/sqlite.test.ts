import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { sqliteStore } from "@funkai/agents/sqlite";
import { expect, onTestFinished, test } from "vitest";
import { KEY, MINUTE, openStore, QUERY, tempPath } from "../../test/store/stores.ts";
import { mustClaim, write } from "../testing/store-check-steps.ts";

function connect(path: string) {
  const db = new DatabaseSync(path);
  onTestFinished(() => db.close());
  return db;
}

function runSql(path: string, sql: string) {
  const db = new DatabaseSync(path);
  db.exec(sql);
  db.close();
}

test.each<[string, (path: string) => void, RegExp]>([
  ["a text file", (path) => writeFileSync(path, "Dear diary\n"), /not a database.*another path/],
  ["a foreign database", (path) => runSql(path, "CREATE TABLE logs (a)"), /another application/],
  [
    "a newer store",
    (path) => runSql(path, `PRAGMA application_id = ${0x66756e6b}; PRAGMA user_version = 2`),
    /format version 2.*Upgrade/,
  ],
])("%s is refused and left as it was", async (_, make, message) => {
  const path = tempPath();
  make(path);
  const before = readFileSync(path);
  const store = openStore("sqlite", path);
  await expect(store.list(QUERY)).rejects.toThrow(path);
  await expect(store.claim(KEY, MINUTE)).rejects.toThrow(message);
  expect(readFileSync(path)).toEqual(before);
  expect(readdirSync(dirname(path))).toEqual(["store"]);
});

test("an empty file is an empty store, in WAL mode once written", async () => {
  const path = tempPath();
  writeFileSync(path, "");
  const store = openStore("sqlite", path);
  expect(await store.read(KEY)).toEqual([]);
  expect(readFileSync(path)).toHaveLength(0);
  await write(store, KEY, ["1"]);
  expect(connect(path).prepare("PRAGMA journal_mode").get()).toEqual({ journal_mode: "wal" });
});

test("a locked database is waited for, in order, and then is a clear error", async () => {
  const path = tempPath();
  const store = openStore("sqlite", path);
  const claim = await mustClaim(store);
  const other = connect(path);
  other.exec("BEGIN IMMEDIATE");
  const waiting = [claim.append(["1"]), claim.append(["2"])];
  other.exec("COMMIT");
  expect(await Promise.all([...waiting, claim.append(["3"])])).toEqual([true, true, true]);

  other.exec("BEGIN IMMEDIATE");
  await expect(claim.append(["0"])).rejects.toThrow(`${path}: database is locked. Another`);
  expect(await store.read(KEY)).toEqual(["1", "2", "3"]);
  other.exec("COMMIT");
  await claim.append(["4"]);
  expect(await store.read(KEY)).toEqual(["1", "2", "3", "4"]);
});

test("a deleted log and an unused claim leave no rows", async () => {
  const path = tempPath();
  const store = openStore("sqlite", path);
  await write(store, KEY, ["1", "2"]);
  await store.delete(KEY);
  await (await mustClaim(store)).release();
  const rows = "SELECT 1 FROM logs UNION SELECT 2 FROM records UNION SELECT 3 FROM claims";
  expect(connect(path).prepare(rows).all()).toEqual([]);
});

test("closing leaves one file, and later calls reject", async () => {
  const path = tempPath();
  const store = sqliteStore({ path });
  const claim = await mustClaim(store);
  store[Symbol.dispose]();
  store.close();
  expect(readdirSync(dirname(path))).toEqual(["store"]);
  await expect(store.read(KEY)).rejects.toThrow("it is closed");
  await expect(claim.append(["1"])).rejects.toThrow("it is closed");
});

test(":memory: makes no file", async () => {
  const store = openStore("sqlite", ":memory:");
  await write(store, KEY, ["1"]);
  expect(await store.read(KEY)).toEqual(["1"]);
  expect(readdirSync(".")).not.toContain(":memory:");
});
