import { hasText } from "../store/logs.ts";
import { escape } from "../store/text.ts";
import type { Site } from "./site.ts";

const MS_PER_SIBLING = 5;

const QUEUED_SIBLINGS = `
  SELECT count(*)::int AS count FROM (
    SELECT FROM funkai.logs
    WHERE ${hasText("'parent'", "$1")} AND metadata ->> 'status' = 'queued' LIMIT 1000
  ) AS queued`;

/**
 * Has a parent look at its children. Each look replays it, so while many are still queued the
 * news of several is gathered into one. A failure cannot wait: it may make the rest needless.
 */
export async function wakeParent(
  { backend, send }: Omit<Site, "store">,
  parent: string,
  status: unknown,
): Promise<void> {
  const [queued] =
    status === "failed" || status === "cancelled"
      ? []
      : await backend.db.query<{ count: number }>(QUEUED_SIBLINGS, [escape(parent)]);
  const delayMs = (queued?.count ?? 0) * MS_PER_SIBLING;
  await send(parent, { delayMs, reason: delayMs > 0 ? "soon" : "now", urgent: true });
}
