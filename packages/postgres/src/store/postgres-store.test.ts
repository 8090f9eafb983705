import { execFile } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { inspect, promisify } from "node:util";
import { agent, openSession, runs, sessions, unwrap } from "@funkai/agents";
import { mockModel, storeSuite } from "@funkai/agents/testing";
import { client, postgresStore, worker } from "@funkai/postgres";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { refund } from "../../test/flows.ts";
import { freePort, PASSWORD, sql } from "../../test/server.ts";
import { sharedServer } from "../../test/support.ts";

const server = sharedServer();
const KEY = { kind: "run", id: "a" };
const MINUTE = { ttlMs: 60_000 };

describe("the store suite", () => {
  let url: string;
  beforeAll(async () => void (url = await server.database()));
  async function emptyStore() {
    await sql(url, "DROP SCHEMA IF EXISTS funkai CASCADE");
    return postgresStore({ url });
  }
  test.each(storeSuite(emptyStore))("$name", ({ run }) => expect(run()).resolves.toBeUndefined());
});

test("an id that neither fits an index nor compresses is kept", async () => {
  await using store = postgresStore({ url: await server.database() });
  const id = Array.from({ length: 512 }, (_, n) =>
    String.fromCharCode(0xd800 + ((n * 7919) % 1024)),
  ).join("");
  await (await store.claim({ ...KEY, id }, MINUTE))?.append([], { parent: id });
  expect(unwrap(await runs(store).list({ parent: id })).runs).toMatchObject([{ runId: id }]);
});

test("reading an empty database creates nothing, and many may then set it up at once", async () => {
  // A stricter default would hide from each what the one before it has made.
  const url = `${await server.database()}?options=-c default_transaction_isolation=serializable`;
  const stores = Array.from({ length: 6 }, () => postgresStore({ url }));
  onTestFinished(async () => void (await Promise.all(stores.map((store) => store.close()))));
  expect(await runs(stores[0]!).list()).toEqual({ ok: true, runs: [] });
  expect(await client({ store: stores[0]! }).answer("a", { b: 1 })).toMatchObject({
    error: { code: "RUN_NOT_FOUND" },
  });
  expect(await sql(url, "SELECT FROM pg_namespace WHERE nspname LIKE 'funkai%'")).toEqual([]);
  const started = stores.map((store) => client({ store }).start(refund, { input: 1, runId: "a" }));
  expect(await Promise.all(started)).toEqual(stores.map(() => ({ ok: true, runId: "a" })));
  expect(await sql(url, "SELECT FROM funkai_jobs.job")).toHaveLength(1);
});

test("a session and a paused run carry on through another connection", async () => {
  const url = await server.database();
  await using first = postgresStore({ url });
  await using second = postgresStore({ url });
  const model = mockModel(["One\0", "Two"]);
  const chat = agent({ name: "chat", model });
  const { session } = unwrap(await openSession(chat, { store: first, id: "s\0\ud800" }));
  await session.send("Hi");
  const reopen = () => openSession(chat, { store: second, id: session.id, mode: "resume" });
  expect(await reopen()).toMatchObject({ error: { code: "SESSION_IN_USE" } });
  await session.close();
  await using again = unwrap(await reopen()).session;
  await again.send("More");
  expect(model.calls[1]?.prompt).toMatchObject([{}, { content: [{ text: "One\0" }] }, {}]);
  expect(unwrap(await sessions(first).list()).sessions).toMatchObject([{ messageCount: 4 }]);

  await refund.generate({ store: first, runId: "r", input: 1 });
  const approve = { amount: 1n, on: new Date(0) };
  expect(await refund.resume({ store: second, runId: "r", answers: { approve } })).toMatchObject({
    output: approve,
  });
});

test("an append whose reply is lost is stored once", async () => {
  const url = new URL(await server.database());
  const port = Number(url.port);
  let [dropNext, dropped] = [false, 0];
  const proxy = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    near
      .on("error", () => {})
      .on("close", () => far.destroy())
      .pipe(far);
    far
      .on("error", () => {})
      .on("data", (reply) => {
        if (!dropNext) return void near.write(reply);
        [dropNext, dropped] = [false, dropped + 1];
        near.destroy();
      });
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  onTestFinished(() => void proxy.close());
  url.port = String((proxy.address() as AddressInfo).port);

  await using store = postgresStore({ url: url.href });
  const claim = await store.claim(KEY, MINUTE);
  dropNext = true;
  expect([await claim?.append(["1"]), await claim?.append(["2"]), dropped]).toEqual([
    true,
    true,
    1,
  ]);
  expect(await store.read(KEY)).toEqual(["1", "2"]);
});

test("a newer format is refused, and a closed store says so", async () => {
  const url = await server.database();
  const store = postgresStore({ url });
  await store.claim(KEY, MINUTE);
  await store.close();
  await expect(store.info(KEY)).rejects.toThrow("closed");
  await sql(url, "UPDATE funkai.format SET version = 2");
  await using older = postgresStore({ url });
  await expect(older.claim(KEY, MINUTE)).rejects.toThrow(/version 2.*Upgrade/);
  await expect(older.read(KEY)).rejects.toThrow(/version 2.*Upgrade/);
});

test("a process that only starts a run ends without closing anything", async () => {
  const script = `
    import { client, postgresStore } from "@funkai/postgres";
    import { refund } from "../../test/flows.ts";
    const store = postgresStore({ url: process.argv[1] });
    console.log(JSON.stringify(await client({ store }).start(refund, { input: 1, runId: "a" })));`;
  const args = ["--input-type=module", "-e", script, await server.database()];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: import.meta.dirname,
  });
  expect(JSON.parse(stdout)).toEqual({ ok: true, runId: "a" });
});

test("a bad URL gives a clear error with no password in it", async () => {
  const good = await server.database();
  const closed = `127.0.0.1:${await freePort()}`;
  const cases = {
    [good.replace(PASSWORD, `${PASSWORD}x`)]: "user and password",
    [`${good}?sslmode=verify-full`]: "sslmode=disable",
    [`${good}?sslrootcert=none.pem`]: "paths in the URL",
    [`${good}x`]: "Create the database",
    [`postgres://me:${PASSWORD}@${closed}/db`]: `at ${closed}/db: connect ECONNREFUSED`,
    [`postgres://me@${closed}/db?password=${PASSWORD}`]: "server is running",
    [`postgres://me:${PASSWORD}/x@${closed}/db`]: "percent-encode",
    [`postgres://${closed}/${PASSWORD}@${closed}/db`]: "malformed",
    [`postgres://${closed}?${PASSWORD}@${closed}/db`]: "malformed",
    [`mysql://me:${PASSWORD}@${closed}/db`]: "malformed",
    [`host=${closed} password=${PASSWORD}`]: "malformed",
  };
  for (const [url, hint] of Object.entries(cases)) {
    await using store = postgresStore({ url });
    const queue = client({ store });
    const results = [
      await worker({ store, agents: [refund] }),
      await queue.start(refund, { input: 1 }),
      await queue.wait("a"),
      await queue.answer("a", { b: 1 }),
      await queue.cancel("a"),
      await refund.generate({ store, input: 1 }),
    ];
    const error = { code: "STORE_ERROR", message: expect.stringContaining(hint) };
    expect(results).toMatchObject(results.map(() => ({ ok: false, error })));
    expect(inspect([results, store], { depth: 10, showHidden: true })).not.toContain(PASSWORD);
  }
  expect(() => postgresStore({ url: undefined as never })).toThrow("needs a URL");
});
