import { type Checks, KEY, mustClaim, pages, same, write } from "./store-check-steps.ts";

const ODD_IDS = [
  ["a", "A", "a ", "a.", ".", "..", "../up", "/", "a/b", "a\\b", "CON", "nul", "%41", "_"],
  ["'; --", '"', "a\0", "a\0b", "\\u0000", "\n", "\ud800", "\ud801", "\ufffd", "\u00e9", "e\u0301"],
  [
    "__proto__",
    "1",
    "01",
    "語".repeat(512),
    `${"語".repeat(511)}!`,
    "😀".repeat(512),
    "\0".repeat(512),
  ],
].flat();

export const logChecks: Checks = {
  async "a log that was never appended to does not exist"(store) {
    await (await mustClaim(store)).release();
    await mustClaim(store);
    same("update", await store.update(KEY, { a: 1 }), false);
    same("delete", await store.delete(KEY), false);
    same("info", await store.info(KEY), undefined);
    same("read", await store.read(KEY), []);
    same("list", await pages(store), [[]]);
  },

  async "records come back in order, from any index"(store) {
    const records = Array.from({ length: 12 }, (_, n) => `{"n":${n}}`);
    await write(store, KEY, records.slice(0, 11));
    await write(store, KEY, records.slice(11));
    for (const from of [undefined, 0, 1, 11, 12, 99]) {
      same(`read from ${from}`, await store.read(KEY, { from }), records.slice(from));
    }
  },

  async "appends that overlap keep the order of the calls"(store) {
    const claim = await mustClaim(store);
    const records = Array.from({ length: 30 }, (_, n) => String(n));
    await Promise.all(records.map((record) => claim.append([record])));
    same("read", await store.read(KEY), records);
  },

  async "a record is kept letter for letter"(store) {
    const records = ['{"b":1.0, "2":1e3,"b":null}', "null", '"\\u0000\\ud800\\n"', '"é語😀\u2028"'];
    records.push(" [] ", '{"commit":{}}', JSON.stringify("x".repeat(1_000_000)));
    await write(store, KEY, records);
    same("read", await store.read(KEY), records);
  },

  async "a record with half a surrogate pair keeps its value"(store) {
    await write(store, KEY, ['"cut \ud83d"']);
    const values = (await store.read(KEY)).map((record): unknown => JSON.parse(record));
    same("the parsed records", values, ["cut \ud83d"]);
  },

  async "an append without records makes the log"(store) {
    await write(store, KEY, [], { a: 1 });
    same("metadata", (await store.info(KEY))?.metadata, { a: 1 });
    same("read", await store.read(KEY), []);
  },

  async "append and update merge metadata, claimed or not"(store) {
    const odd = { 'a."b"': "\0\ud800", ["__proto__"]: "kept", none: 1 };
    const claim = await mustClaim(store);
    await claim.append(["1"], { ...odd, text: "old", count: 0.1, flag: false });
    same("update while claimed", await store.update(KEY, { text: "new", none: null }), true);
    await claim.append(["2"], { count: 2 });
    await claim.append(["3"]);
    await claim.release();
    same("update", await store.update(KEY, { late: "" }), true);
    const merged = { ...odd, text: "new", count: 2, flag: false, none: null, late: "" };
    same("metadata", (await store.info(KEY))?.metadata, merged);
    same("read", await store.read(KEY), ["1", "2", "3"]);
  },

  async "info tells when a log was made and last written"(store) {
    const claim = await mustClaim(store);
    await claim.append(["1"]);
    const first = await store.info(KEY);
    const createdAt = first?.createdAt ?? 0;
    same("info", first, { ...KEY, metadata: {}, createdAt, updatedAt: createdAt });
    same("createdAt is about now", Math.abs(createdAt - Date.now()) < 600_000, true);
    let before = createdAt;
    for (const change of [() => claim.append(["2"]), () => store.update(KEY, {})]) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      await change();
      const { updatedAt = 0, ...info } = (await store.info(KEY)) ?? {};
      same("info", info, { ...KEY, metadata: {}, createdAt });
      same("updatedAt moved on", updatedAt > before, true);
      before = updatedAt;
    }
  },

  async "what goes in and comes out is a copy"(store) {
    const [records, metadata] = [["1"], { a: 1 }];
    await write(store, KEY, records, metadata);
    for (const array of [records, await store.read(KEY)]) array.push("2");
    for (const object of [metadata, (await store.info(KEY))?.metadata ?? {}]) object.a = 2;
    same("read", await store.read(KEY), ["1"]);
    same("metadata", (await store.info(KEY))?.metadata, { a: 1 });
  },

  async "any text is an id, and no two share a log"(store) {
    const keys = [...ODD_IDS.map((id) => ({ kind: "run", id })), { kind: "session", id: "a" }];
    for (const [n, key] of keys.entries()) await write(store, key, [String(n)]);
    for (const [n, key] of keys.entries()) {
      same(`read of ${JSON.stringify(key.id)}`, await store.read(key), [String(n)]);
      same("id", (await store.info(key))?.id, key.id);
    }
    same("list", await pages(store), [ODD_IDS]);
  },

  async "delete removes one log, and its id starts afresh"(store) {
    const other = { ...KEY, id: "b" };
    await write(store, other, ["0"]);
    await write(store, KEY, ["1", "2"], { old: true });
    same("delete", [await store.delete(KEY), await store.delete(KEY)], [true, false]);
    same("list", await pages(store), [["b"]]);
    await write(store, KEY, ["3"]);
    same("read", [await store.read(KEY), await store.read(other)], [["3"], ["0"]]);
    same("metadata", (await store.info(KEY))?.metadata, {});
  },
};
