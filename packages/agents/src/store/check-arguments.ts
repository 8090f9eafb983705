import { parseCursor } from "./paging.ts";
import type { Claim, LogKey, LogMetadata, LogQuery, Store } from "./store.ts";

const MAX_ID_LENGTH = 512;

/** Refuses bad arguments before they reach `store`, so that every store refuses the same ones. */
export function checkArguments(store: Store): Store {
  return {
    async claim(key, options) {
      if (!(Number.isFinite(options.ttlMs) && options.ttlMs > 0)) {
        throw new TypeError(`ttlMs must be a finite number above 0, not ${options.ttlMs}.`);
      }
      const claim = await store.claim(checkKey(key), { ...options });
      return claim && checkAppends(claim);
    },
    info: async (key) => store.info(checkKey(key)),
    read: async (key, { from = 0 } = {}) =>
      store.read(checkKey(key), { from: checkCount("from", from, 0) }),
    list: async (query) => store.list(checkQuery(query)),
    update: async (key, metadata) => store.update(checkKey(key), checkMetadata(metadata)),
    delete: async (key) => store.delete(checkKey(key)),
  };
}

function checkAppends(claim: Claim): Claim {
  return {
    ...claim,
    append: async (records, metadata) =>
      claim.append(records.map(checkRecord), metadata && checkMetadata(metadata)),
  };
}

function checkKey({ kind, id }: LogKey): LogKey {
  const length = typeof id === "string" ? Array.from(id.slice(0, MAX_ID_LENGTH * 3)).length : 0;
  if (length === 0 || length > MAX_ID_LENGTH) {
    throw new TypeError(`A ${kind} id must be a string of 1 to ${MAX_ID_LENGTH} characters.`);
  }
  return { kind: checkKind(kind), id };
}

function checkKind(kind: string): string {
  if (typeof kind === "string" && /^[a-z][a-z0-9-]{0,31}$/.test(kind)) return kind;
  throw new TypeError(
    `A log's kind must be a lower-case word of up to 32 characters, not ${JSON.stringify(kind)}.`,
  );
}

function checkCount(name: string, value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new TypeError(`${name} must be a whole number of ${least} or more, not ${value}.`);
}

function checkQuery(query: LogQuery): LogQuery {
  const { kind, limit, orderBy, order, where = {} } = query;
  if (orderBy !== "createdAt" && orderBy !== "updatedAt") {
    throw new TypeError(`orderBy must be "createdAt" or "updatedAt", not "${String(orderBy)}".`);
  }
  if (order !== "asc" && order !== "desc") {
    throw new TypeError(`order must be "asc" or "desc", not "${String(order)}".`);
  }
  checkKind(kind);
  parseCursor(query);
  return {
    ...query,
    limit: checkCount("limit", limit, 1),
    where: checkMetadata(where) as Record<string, string>,
  };
}

function checkRecord(record: string): string {
  try {
    if (record.includes("\n") || record.includes("\r")) throw new Error("It has a line break.");
    JSON.parse(record);
  } catch (cause) {
    throw new TypeError("A record must be a string that holds one line of JSON.", { cause });
  }
  // UTF-8 cannot hold half of a surrogate pair, as in text cut inside an emoji; a JSON escape can.
  if (record.isWellFormed()) return record;
  return record.replace(/\p{Surrogate}/gu, (half) => JSON.stringify(half).slice(1, -1));
}

/** Gives a copy, without the keys that are `undefined`. */
function checkMetadata(metadata: LogMetadata): LogMetadata {
  for (const [name, value] of Object.entries(metadata)) {
    if (value == null || typeof value === "string" || typeof value === "boolean") continue;
    if (Number.isFinite(value)) continue;
    throw new TypeError(`Metadata "${name}" must be a string, a finite number, a boolean or null.`);
  }
  return JSON.parse(JSON.stringify(metadata)) as LogMetadata;
}
