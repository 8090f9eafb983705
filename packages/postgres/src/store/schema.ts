import type { Database } from "./database.ts";

const FORMAT_VERSION = 1;
const UNDEFINED_TABLE = "42P01";

// A log's claim is in its own row, so that one UPDATE both checks the claim and takes the row's lock.
// A row without `created` is a claim on a log that does not exist yet.
// Runs are left out of the index of latest writes, so that a step updates its row and no index.
const TABLES = `
  CREATE TABLE funkai.format (version integer NOT NULL);
  INSERT INTO funkai.format VALUES (${FORMAT_VERSION});
  CREATE SEQUENCE funkai.writes;
  CREATE TABLE funkai.logs (
    number bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    key bytea NOT NULL UNIQUE,
    kind text NOT NULL,
    id text NOT NULL,
    metadata jsonb NOT NULL DEFAULT '{}',
    length integer NOT NULL DEFAULT 0,
    created bigint,
    updated bigint,
    recency bigint GENERATED ALWAYS AS (CASE WHEN kind <> 'run' THEN updated END) STORED,
    created_at timestamptz,
    updated_at timestamptz,
    holder uuid,
    expires_at timestamptz,
    appends integer NOT NULL DEFAULT 0,
    job uuid,
    delivery integer,
    tries integer NOT NULL DEFAULT 0
  ) WITH (fillfactor = 80);
  CREATE INDEX ON funkai.logs (kind, created);
  CREATE INDEX ON funkai.logs (kind, recency) WHERE recency IS NOT NULL;
  CREATE INDEX ON funkai.logs (left(metadata ->> 'parent', 200)) WHERE metadata ->> 'parent' IS NOT NULL;
  CREATE INDEX ON funkai.logs (left(metadata ->> 'session', 200)) WHERE metadata ->> 'session' IS NOT NULL;
  CREATE TABLE funkai.records (
    log bigint NOT NULL REFERENCES funkai.logs ON DELETE CASCADE,
    position integer NOT NULL,
    record text NOT NULL,
    PRIMARY KEY (log, position)
  );
  CREATE TABLE funkai.answers (
    number bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    run bigint NOT NULL REFERENCES funkai.logs ON DELETE CASCADE,
    id text NOT NULL,
    value text NOT NULL,
    target bigint NOT NULL REFERENCES funkai.logs ON DELETE CASCADE,
    target_id text NOT NULL,
    taken boolean NOT NULL DEFAULT false,
    refusal text
  );
  CREATE INDEX ON funkai.answers (run);
  CREATE INDEX ON funkai.answers (target);
`;

// The lock lets any number of processes start on an empty database at once.
const CREATE = `
  DO $$ BEGIN
    PERFORM pg_advisory_xact_lock(hashtext('funkai.schema'));
    IF NOT EXISTS (SELECT FROM pg_namespace WHERE nspname = 'funkai') THEN CREATE SCHEMA funkai; END IF;
    IF NOT EXISTS (SELECT FROM pg_tables WHERE schemaname = 'funkai' AND tablename = 'format') THEN
      ${TABLES}
    END IF;
  END $$`;

export interface Schema {
  /** Whether the tables are there. Throws when they are of a newer format. */
  exists(): Promise<boolean>;
  create(): Promise<void>;
}

export function schemaOf(db: Database): Schema {
  let isReady = false;
  let creating: Promise<void> | undefined;

  async function exists(): Promise<boolean> {
    if (isReady) return true;
    const [found] = await db
      .query<{ version: number }>("SELECT version FROM funkai.format")
      .catch((error: Error) => {
        if ((error.cause as { code?: string } | undefined)?.code === UNDEFINED_TABLE) return [];
        throw error;
      });
    if (found !== undefined && found.version > FORMAT_VERSION) {
      throw new Error(
        `The schema funkai has format version ${found.version}, and this release reads version ${FORMAT_VERSION}. Upgrade @funkai/postgres.`,
      );
    }
    return (isReady ||= found !== undefined);
  }

  async function create(): Promise<void> {
    if (await exists()) return;
    await db.transaction((tx) => tx.query(CREATE));
    await exists();
  }

  return {
    exists,
    create: async () =>
      isReady ? undefined : (creating ??= create().finally(() => (creating = undefined))),
  };
}
