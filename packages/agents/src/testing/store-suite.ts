import type { Store } from "../store/store.ts";
import { claimChecks } from "./store-claim-checks.ts";
import { listChecks } from "./store-list-checks.ts";
import { logChecks } from "./store-log-checks.ts";

/** One rule of the `Store` contract. `run` rejects when the store breaks it. */
export interface StoreCheck {
  name: string;
  run: () => Promise<void>;
}

/**
 * The checks that every store must pass, for any test runner. `makeStore` gives an empty store for
 * each check; one with `Symbol.asyncDispose` or `Symbol.dispose` is disposed of afterwards.
 */
export function storeSuite(makeStore: () => Store | Promise<Store>): StoreCheck[] {
  return Object.entries({ ...logChecks, ...claimChecks, ...listChecks }).map(([name, check]) => ({
    name,
    async run() {
      const store: Store & Partial<AsyncDisposable & Disposable> = await makeStore();
      try {
        await check(store);
      } finally {
        if (store[Symbol.asyncDispose]) await store[Symbol.asyncDispose]?.();
        else store[Symbol.dispose]?.();
      }
    },
  }));
}
