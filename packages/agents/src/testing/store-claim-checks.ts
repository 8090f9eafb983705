import type { Claim, Store } from "../store/store.ts";
import { type Checks, KEY, MINUTE, mustClaim, same } from "./store-check-steps.ts";

export const claimChecks: Checks = {
  async "a live claim shuts out others, for that log alone"(store) {
    const claim = await mustClaim(store);
    same("a second claim", await winners(store, 1), 0);
    await mustClaim(store, { ...KEY, id: "b" });
    await mustClaim(store, { ...KEY, kind: "session" });
    same("renew", await claim.renew(), true);
  },

  async "one of many claims at once wins"(store) {
    same("winners", await winners(store, 10), 1);
  },

  async "a released claim is over"(store) {
    const old = await mustClaim(store);
    await old.release();
    same("append and renew", [await old.append(["0"]), await old.renew()], [false, false]);
    await checkReplaced(store, old, await mustClaim(store));
  },

  async "force takes a live claim over"(store) {
    const old = await mustClaim(store);
    await old.append(["1"]);
    await checkReplaced(store, old, await mustClaim(store, KEY, { ...MINUTE, force: true }));
  },

  async "an expired claim can be taken over"(store) {
    const old = await expiredClaim(store, 1);
    await checkReplaced(store, old, await mustClaim(store));
  },

  async "one of many takeovers at once wins"(store) {
    await expiredClaim(store, 1);
    same("winners", await winners(store, 10), 1);
  },

  async "an expired claim that nobody took still appends and renews"(store) {
    const claim = await expiredClaim(store, 1);
    same("append and renew", [await claim.append(["1"]), await claim.renew()], [true, true]);
    same("read", await store.read(KEY), ["1"]);
  },

  async "renewing starts the time again"(store) {
    const ttlMs = 300;
    const claim = await expiredClaim(store, ttlMs);
    const start = performance.now();
    await claim.renew();
    const won = await winners(store, 1);
    // On a slow machine the renewal may truly have run out.
    same("lost despite renewal", won > 0 && performance.now() - start < ttlMs - 10, false);
  },

  async "delete ends the claim"(store) {
    const old = await mustClaim(store);
    await old.append(["1"]);
    await store.delete(KEY);
    same("append", await old.append(["2"]), false);
    same("info", await store.info(KEY), undefined);
    await checkReplaced(store, old, await mustClaim(store));
  },
};

async function winners(store: Store, count: number): Promise<number> {
  const claims = await Promise.all(Array.from({ length: count }, () => store.claim(KEY, MINUTE)));
  return claims.filter((claim) => claim !== undefined).length;
}

async function expiredClaim(store: Store, ttlMs: number): Promise<Claim> {
  const claim = await mustClaim(store, KEY, { ttlMs });
  await new Promise((resolve) => setTimeout(resolve, ttlMs + 20));
  return claim;
}

/** Nothing that the old holder does may touch the log or the new claim. */
async function checkReplaced(store: Store, old: Claim, current: Claim): Promise<void> {
  const before = await store.read(KEY);
  same("the new holder's append", await current.append(['"new"']), true);
  same("the old holder's append", await old.append(['"old"']), false);
  same("the old holder's append of metadata", await old.append([], { old: true }), false);
  same("the old holder's renew", await old.renew(), false);
  await old.release();
  same("claims won after the old holder's release", await winners(store, 1), 0);
  same("read", await store.read(KEY), [...before, '"new"']);
  same("metadata", (await store.info(KEY))?.metadata, {});
}
