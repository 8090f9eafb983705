import { storeSuite } from "@funkai/agents/testing";
import * as fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { ALL, KEY, MINUTE, openStore, QUERY } from "../../test/store/stores.ts";
import { mustClaim, pages, write } from "../testing/store-check-steps.ts";
import type { Claim, Store } from "./store.ts";

afterEach(() => void vi.useRealTimers());

describe.each(ALL)("the %s store", (type) => {
  test.each(storeSuite(() => openStore(type)))("$name", async ({ run }) => {
    await expect(run()).resolves.toBeUndefined();
  });

  test.each([0, -1000])("keeps the order of writes when the clock moves by %i ms", async (step) => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const store = openStore(type);
    const ids = Array.from({ length: 20 }, (_, n) => String((n * 7) % 20));
    for (const id of ids) {
      await write(store, { ...KEY, id }, ["1"]);
      vi.setSystemTime(Date.now() + step);
    }
    for (const id of ids.toReversed()) await store.update({ ...KEY, id }, {});
    expect((await pages(store, { limit: 3 })).flat()).toEqual(ids);
    const latest = await pages(store, { limit: 3, orderBy: "updatedAt", order: "desc" });
    expect(latest.flat()).toEqual(ids);
  });

  test("refuses bad arguments and writes nothing", async () => {
    const store = openStore(type);
    const claim = await mustClaim(store);
    const refusals: [Promise<unknown>, string][] = [
      [store.info({ ...KEY, id: "" }), "1 to 512 characters"],
      [store.read({ ...KEY, id: "x".repeat(513) }), "1 to 512 characters"],
      [store.delete({ ...KEY, kind: "../run" }), "lower-case word"],
      [store.read(KEY, { from: -1 }), "from must be"],
      [store.claim(KEY, { ttlMs: Number.NaN }), "ttlMs must be"],
      [store.list({ ...QUERY, limit: 0 }), "limit must be"],
      [store.list({ ...QUERY, order: "up" as never }), "order must be"],
      [store.list({ ...QUERY, orderBy: "id" as never }), "orderBy must be"],
      [store.list({ ...QUERY, cursor: "" }), "not a cursor"],
      [claim.append(["1", "[\n]"]), "one line of JSON"],
      [claim.append(["1", "{"]), "one line of JSON"],
      [claim.append(["1"], { cost: Infinity }), 'Metadata "cost"'],
      [store.update(KEY, { deep: {} as never }), 'Metadata "deep"'],
    ];
    await Promise.all(refusals.map(([call, message]) => expect(call).rejects.toThrow(message)));
    expect(await store.info(KEY)).toBeUndefined();
  });

  test("refuses the cursor of another order", async () => {
    const store = openStore(type);
    for (const id of ["a", "b"]) await write(store, { ...KEY, id }, []);
    const { cursor } = await store.list({ ...QUERY, limit: 1 });
    await expect(store.list({ ...QUERY, cursor, order: "desc" })).rejects.toThrow("not a cursor");
  });
});

test.each<[string, (store: Store) => Partial<Store>]>([
  ["shares claims", (store) => ({ claim: (key) => store.claim(key, { ...MINUTE, force: true }) })],
  [
    "never expires claims",
    (store) => ({ claim: (key, o) => store.claim(key, { ...o, ...MINUTE }) }),
  ],
  ["ignores from", (store) => ({ read: (key) => store.read(key) })],
  ["ignores where", (store) => ({ list: (query) => store.list({ ...query, where: {} }) })],
])("the suite fails a store that %s", async (_, fault) => {
  const suite = storeSuite(() => {
    const store = openStore("memory");
    return { ...store, ...fault(store) };
  });
  await expect(Promise.all(suite.map(({ run }) => run()))).rejects.toThrow(/expected|refused/);
});

test("the three stores answer any sequence of calls alike", async () => {
  const text = fc.constantFrom("a", "A", "a\0", "\ud800", "1");
  const call = fc.record({
    method: fc.constantFrom(
      ...(["claim", "claim", "append", "append", "append", "renew", "release"] as const),
      ...(["update", "delete", "list", "wait"] as const),
    ),
    key: fc.record({ kind: fc.constantFrom("run", "run", "session"), id: text }),
    age: fc.constantFrom(1, 1, 2, 3),
    force: fc.boolean(),
    records: fc.array(fc.json({ maxDepth: 1, stringUnit: "binary" }), { maxLength: 2 }),
    metadata: fc.option(fc.dictionary(text, fc.oneof(text, fc.constantFrom(1, true, null))), {
      nil: undefined,
      freq: 2,
    }),
    query: fc.record({
      limit: fc.integer({ min: 1, max: 3 }),
      orderBy: fc.constantFrom("createdAt", "updatedAt"),
      order: fc.constantFrom("asc", "desc"),
      where: fc.dictionary(text, text, { maxKeys: 1 }),
    }),
  });
  type Call = typeof call extends fc.Arbitrary<infer T> ? T : never;

  async function play(store: Store, calls: Call[]) {
    vi.setSystemTime(1_000_000);
    const claims: Claim[] = [];
    const seen: unknown[] = [];
    for (const { method, key, age, force, records, metadata, query } of calls) {
      const claim = claims.at(-age);
      const answer = await {
        async claim() {
          const won = await store.claim(key, { ttlMs: 100, force });
          return won && claims.push(won);
        },
        append: () => claim?.append(records, metadata),
        renew: () => claim?.renew(),
        release: () => claim?.release(),
        update: () => store.update(key, metadata ?? {}),
        delete: () => store.delete(key),
        list: () => pages(store, { ...query, kind: key.kind }),
        wait: () => void vi.setSystemTime(Date.now() + 50),
      }[method]();
      seen.push([method, answer, await store.info(key), await store.read(key, { from: age - 1 })]);
    }
    return [seen, await store.list({ ...QUERY, orderBy: "updatedAt" })];
  }

  vi.useFakeTimers({ toFake: ["Date"] });
  const property = fc.asyncProperty(
    fc.array(call, { maxLength: 120, size: "max" }),
    async (calls) => {
      const model = await play(openStore("memory"), calls);
      expect(await play(openStore("file"), calls)).toEqual(model);
      expect(await play(openStore("sqlite"), calls)).toEqual(model);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 40 });
});
