import type { LogMetadata, Store } from "../store/store.ts";
import { type Checks, KEY, mustClaim, pages, same, write } from "./store-check-steps.ts";

const QUERY = { kind: "run", limit: 2, orderBy: "createdAt", order: "asc" } as const;

export const listChecks: Checks = {
  async "list pages through one kind in the order of first appends"(store) {
    const claimedFirst = await mustClaim(store);
    await fill(store, { m: {}, z: {}, b: {} });
    await write(store, { kind: "session", id: "s" }, ["1"]);
    await claimedFirst.append(["1"]);
    same("ascending", await pages(store, { limit: 3 }), [["m", "z", "b"], ["a"]]);
    same("descending", await pages(store, { limit: 3, order: "desc" }), [["a", "b", "z"], ["m"]]);
    same("a full last page has no cursor", await pages(store, { limit: 4 }), [
      ["m", "z", "b", "a"],
    ]);
  },

  async "list by updatedAt follows appends and updates, but not claims"(store) {
    const claim = await mustClaim(store);
    await claim.append(["1"]);
    await fill(store, { b: {}, c: {}, d: {} });
    await claim.append(["2"]);
    await store.update({ ...KEY, id: "b" }, { seen: true });
    await (await mustClaim(store, { ...KEY, id: "c" })).renew();
    const query = { orderBy: "updatedAt", limit: 3 } as const;
    same("ascending", await pages(store, query), [["c", "d", "a"], ["b"]]);
    same("descending", await pages(store, { ...query, order: "desc" }), [["b", "a", "d"], ["c"]]);
    same("by createdAt", await pages(store), [["a", "b", "c", "d"]]);
  },

  async "list gives what info gives"(store) {
    await fill(store, { a: { status: "paused", cost: 0.5 } });
    same("logs", (await store.list(QUERY)).logs, [await store.info(KEY)]);
  },

  async "where keeps the logs that have every value, before the page is cut"(store) {
    const where = { n: "1", 'a."b"': "'%\0x" };
    await fill(store, {
      number: { ...where, n: 1 },
      yes: where,
      part: { n: "1" },
      prefix: { ...where, 'a."b"': "'%\0y" },
      more: { ...where, extra: true },
      empty: {},
    });
    same("matches", await pages(store, { where, limit: 1 }), [["yes"], ["more"]]);
    same("no conditions", (await pages(store, { where: {} })).flat().length, 6);
  },

  async "a cursor outlives the logs before it"(store) {
    await fill(store, { a: {}, b: {}, c: {} });
    const { logs, cursor } = await store.list(QUERY);
    for (const log of logs) await store.delete(log);
    await fill(store, { d: {} });
    same("the rest", await pages(store, { cursor }), [["c", "d"]]);
  },

  async "a bad cursor is an error that says so"(store) {
    await fill(store, { a: {} });
    const outcome = await store.list({ ...QUERY, cursor: "nonsense" }).then(() => "", String);
    same("list rejects, naming the cursor", /cursor/i.test(outcome), true);
  },
};

async function fill(store: Store, logs: Record<string, LogMetadata>): Promise<void> {
  for (const [id, metadata] of Object.entries(logs)) {
    await write(store, { ...KEY, id }, ["1"], metadata);
  }
}
