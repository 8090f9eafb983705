import type { Claim, LogKey, LogMetadata, LogQuery, Store } from "../store/store.ts";

export type Checks = Record<string, (store: Store) => Promise<void>>;

export const KEY: LogKey = { kind: "run", id: "a" };
export const MINUTE = { ttlMs: 60_000 };

/** Compares JSON values, whatever the order of their keys. */
export function same(what: string, actual: unknown, expected: unknown): void {
  const [got, wanted] = [show(actual), show(expected)];
  if (got === wanted) return;
  throw new Error(`${what}: expected ${wanted.slice(0, 500)}, got ${got.slice(0, 500)}`);
}

function show(value: unknown): string {
  const sorted = (_: string, part: unknown): unknown =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  return JSON.stringify(value, sorted) ?? "undefined";
}

export async function mustClaim(
  store: Store,
  key: LogKey = KEY,
  options: Parameters<Store["claim"]>[1] = MINUTE,
): Promise<Claim> {
  const claim = await store.claim(key, options);
  if (!claim)
    throw new Error(`A claim on ${JSON.stringify(key)} was refused, and should be given.`);
  return claim;
}

/** Claims, appends and releases. */
export async function write(
  store: Store,
  key: LogKey,
  records: string[],
  metadata?: LogMetadata,
): Promise<void> {
  const claim = await mustClaim(store, key);
  same("append", await claim.append(records, metadata), true);
  await claim.release();
}

/** The ids on each page of a listing. */
export async function pages(store: Store, query: Partial<LogQuery> = {}): Promise<string[][]> {
  const found: string[][] = [];
  const first = { kind: "run", limit: 100, orderBy: "createdAt", order: "asc", ...query } as const;
  for (let next: LogQuery = first; found.length < 100;) {
    const { logs, cursor } = await store.list(next);
    found.push(logs.map((log) => log.id));
    if (cursor === undefined) return found;
    next = { ...first, cursor };
  }
  throw new Error("The listing still gave a cursor after 100 pages.");
}
