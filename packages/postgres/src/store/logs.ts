import type { LogInfo, LogKey, LogMetadata, LogQuery, Store } from "@funkai/agents";
import type { Queries } from "./database.ts";
import { escape, fromJsonb, hashOf, toJsonb, unescape } from "./text.ts";

const COLUMNS = `kind, id, metadata,
  floor(extract(epoch FROM created_at) * 1000)::float8 AS "createdAt",
  floor(extract(epoch FROM updated_at) * 1000)::float8 AS "updatedAt"`;

const INFO = {
  name: "funkai-info",
  text: `SELECT ${COLUMNS} FROM funkai.logs WHERE key = $1 AND created IS NOT NULL`,
};

const READ = {
  name: "funkai-read",
  text: `
    SELECT record FROM funkai.records
    WHERE log = (SELECT number FROM funkai.logs WHERE key = $1) AND position >= $2::bigint
    ORDER BY position`,
};

const UPDATE = `
  UPDATE funkai.logs
  SET metadata = metadata || $2::jsonb, updated = nextval('funkai.writes'), updated_at = now()
  WHERE key = $1 AND created IS NOT NULL RETURNING 1`;

const DELETE = "DELETE FROM funkai.logs WHERE key = $1 AND created IS NOT NULL RETURNING 1";

/** All of the `Store` contract that needs no claim. */
export function logsIn({ query }: Queries): Omit<Store, "claim"> {
  return {
    info: async (key) => (await query<LogInfo>(INFO, [hashOf(key)])).map(toInfo)[0],
    read: async (key, { from = 0 } = {}) =>
      (await query<{ record: string }>(READ, [hashOf(key), from])).map(({ record }) => record),
    list: (asked) => list({ query }, asked),
    update: async (key: LogKey, metadata: LogMetadata) =>
      (await query(UPDATE, [hashOf(key), toJsonb(metadata)])).length > 0,
    delete: async (key) => (await query(DELETE, [hashOf(key)])).length > 0,
  };
}

async function list({ query }: Queries, asked: LogQuery): ReturnType<Store["list"]> {
  const { kind, where = {}, limit, cursor, orderBy, order } = asked;
  const rank = orderBy === "createdAt" ? "created" : kind === "run" ? "updated" : "recency";
  const [direction, beyond] = order === "asc" ? ["ASC", ">"] : ["DESC", "<"];
  const prefix = `${kind}_${orderBy}_${order}_`;

  const values: unknown[] = [];
  const bind = (value: unknown): string => `$${values.push(value)}`;
  const conditions = [`kind = ${bind(kind)}`, `${rank} IS NOT NULL`];
  for (const [name, value] of Object.entries(where)) {
    conditions.push(hasText(bind(escape(name)), bind(escape(value))));
  }
  if (cursor !== undefined) conditions.push(`${rank} ${beyond} ${bind(rankOf(cursor, prefix))}`);

  const rows = await query<LogInfo & { rank: string }>(
    `SELECT ${COLUMNS}, ${rank} AS rank FROM funkai.logs WHERE ${conditions.join(" AND ")}
     ORDER BY ${rank} ${direction} LIMIT ${bind(limit + 1)}`,
    values,
  );
  const logs = rows.slice(0, limit).map(toInfo);
  return rows.length > limit ? { logs, cursor: `${prefix}${rows[limit - 1]?.rank}` } : { logs };
}

/** The condition that metadata has a text under a name, in the form that the indexes serve. */
export function hasText(name: string, text: string): string {
  return `left(metadata ->> ${name}::text, 200) = left(${text}::text, 200)
    AND metadata ->> ${name} IS NOT NULL AND metadata -> ${name} = to_jsonb(${text})`;
}

function rankOf(cursor: string, prefix: string): string {
  const rank = cursor.slice(prefix.length);
  if (cursor.startsWith(prefix) && /^\d{1,18}$/.test(rank)) return rank;
  throw new TypeError(
    `${JSON.stringify(cursor)} is not a cursor of this listing. Pass the cursor of the previous page with the same order, or none to start again.`,
  );
}

function toInfo({ kind, id, metadata, createdAt, updatedAt }: LogInfo): LogInfo {
  return { kind, id: unescape(id), metadata: fromJsonb(metadata), createdAt, updatedAt };
}
