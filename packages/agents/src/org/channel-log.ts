import { delay } from "es-toolkit";
import { type Claim, err, ok, type Operations, type Result, type Store, unwrap } from "../index.ts";
import type { Channel } from "./fragment.ts";

const FORMAT_VERSION = 1;
const CLAIM_TTL_MS = 10_000;
/** Long enough for the claim of a process that died on another machine to expire. */
const MAX_WAIT_MS = 3 * CLAIM_TTL_MS;

/** One message in a channel. Posts are numbered from 1, and `from` is a member's id. */
export interface Post {
  number: number;
  from: string;
  text: string;
}

interface Stored extends Omit<Post, "number"> {
  version: number;
  /** The `idempotencyKey` of the step that posted it. */
  key: string;
}

export interface ChannelLog {
  /** The last `count` posts whose number is below `before`. */
  last(count: number, before?: number): Promise<Post[]>;
  /** Adds a post as a step of `$`, once, however often that step runs. */
  post($: Operations, from: string, text: string): Promise<void>;
}

/** All the posts of a channel of `org`, oldest first. */
export async function readChannel(
  channel: Channel,
  { org, store }: { org: { name: string }; store: Store },
): Promise<Result<{ posts: Post[] }>> {
  try {
    return ok({ posts: await channelLog(store, org.name, channel.id).last(Infinity) });
  } catch (error) {
    return err(
      "STORE_ERROR",
      `The channel could not be read: ${(error as Error).message}`,
      error as Error,
    );
  }
}

export function channelLog(store: Store, org: string, channel: string): ChannelLog {
  const log = { kind: "channel", id: `${org}/${channel}` };
  const length = async (): Promise<number> => Number((await store.info(log))?.metadata.posts ?? 0);
  const read = async (from: number): Promise<Stored[]> =>
    (await store.read(log, { from })).map(parse);

  async function claim(signal: AbortSignal): Promise<Claim> {
    const deadline = Date.now() + MAX_WAIT_MS;
    for (let wait = 2; Date.now() < deadline; wait = Math.min(wait * 2, 100)) {
      const held = await store.claim(log, { ttlMs: CLAIM_TTL_MS });
      if (held !== undefined) return held;
      await delay(Math.random() * wait, { signal });
    }
    throw new Error(
      `Nothing was posted: another writer has held #${channel} for ${MAX_WAIT_MS / 1000} s.`,
    );
  }

  async function append(post: Stored, since: number, signal: AbortSignal): Promise<void> {
    const held = await claim(signal);
    try {
      if ((await read(since)).some(({ key }) => key === post.key)) return;
      if (!(await held.append([JSON.stringify(post)], { posts: (await length()) + 1 })))
        throw new Error(`Nothing was posted: another writer took #${channel} over.`);
    } finally {
      await held.release();
    }
  }

  return {
    async last(count, before = Infinity) {
      const end = Math.max(0, Math.min(await length(), Math.ceil(before) - 1));
      const start = Math.max(0, end - count);
      const posts = (await read(start)).slice(0, end - start);
      return posts.map(({ from, text }, index) => ({ number: start + index + 1, from, text }));
    },
    async post($, from, text) {
      // An earlier try can only have posted after this mark, so no more than that is searched.
      const since = unwrap(await $.step({ id: "mark", execute: length }));
      const posted = await $.step({
        id: "post",
        execute: ({ idempotencyKey: key, signal }) =>
          append({ version: FORMAT_VERSION, key, from, text }, since, signal),
      });
      unwrap(posted);
    },
  };
}

function parse(record: string): Stored {
  const post = JSON.parse(record) as Stored;
  if (post.version <= FORMAT_VERSION) return post;
  throw new Error(
    `A post has format ${post.version}, and this release reads up to ${FORMAT_VERSION}. Upgrade @funkai/agents.`,
  );
}
