import { expect, test } from "vitest";
import { KEY, MINUTE } from "../../test/store/stores.ts";
import { mustClaim, pages, write } from "../testing/store-check-steps.ts";
import { memoryStore } from "./memory.ts";

test("a snapshot carries logs and their order through JSON, but no claims", async () => {
  const store = memoryStore();
  const claim = await mustClaim(store);
  await claim.append(["1"], { a: 1 });
  await write(store, { ...KEY, id: "b" }, []);
  const snapshot = store.snapshot();
  const json = JSON.stringify(snapshot);
  expect(JSON.parse(json)).toStrictEqual(snapshot);

  const restored = memoryStore(snapshot);
  await claim.append(["2"]);
  await write(restored, KEY, ["3"]);
  expect(await restored.read(KEY)).toEqual(["1", "3"]);
  expect(await pages(restored, { orderBy: "updatedAt" })).toEqual([["b", "a"]]);
  expect(JSON.stringify(snapshot)).toBe(json);
});

test.each([
  [{ version: 2 }, /format version 2.*Upgrade/],
  ['{"version":1,"logs":[]}', /not a snapshot/],
  [null, /not a snapshot/],
  [{ version: 1, logs: [null] }, /not a snapshot/],
  [{ version: 1, logs: [{ ...KEY, metadata: {}, records: [] }] }, /not a snapshot/],
])("the snapshot %j is refused", async (snapshot, message) => {
  const store = memoryStore(snapshot as never);
  await expect(store.read(KEY)).rejects.toThrow(message);
  await expect(store.claim(KEY, MINUTE)).rejects.toThrow(message);
  expect(() => store.snapshot()).toThrow(message);
});
