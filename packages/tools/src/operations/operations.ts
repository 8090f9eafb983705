import { exec } from "./exec.ts";
import { fetchPinned, resolveHost } from "./fetch.ts";
import * as files from "./files.ts";

/** What is at a path. A link is reported as one, and not followed. */
export type EntryType = "file" | "directory" | "link" | "other";

export type WriteOptions = {
  signal: AbortSignal;
  /** The write must fail, with the code `ESTALE`, unless the file still holds these bytes. */
  replaces?: Uint8Array | undefined;
  /** The permissions of a new file. One that exists keeps its own. */
  mode?: number;
};

export type ExecRequest = {
  program: string;
  args: string[];
  cwd: string;
  /** The whole environment. */
  env: Record<string, string>;
  signal: AbortSignal;
  onStdout(this: void, chunk: Uint8Array): void;
  onStderr(this: void, chunk: Uint8Array): void;
};

export type FetchInit = {
  headers: Record<string, string>;
  signal: AbortSignal;
  redirect: "manual";
  /** The addresses that passed the guard. Connect to one of these, with no second look-up. */
  addresses: string[];
};

/**
 * All that the tools do to the world. Paths are absolute, and but for `realpath` hold no link above
 * their last part. Failures carry Node's codes, such as `ENOENT`.
 */
export interface Operations {
  realpath(this: void, path: string): Promise<string>;
  stat(this: void, path: string): Promise<{ type: EntryType; size: number }>;
  list(this: void, path: string): Promise<{ name: string; type: EntryType }[]>;
  /** The bytes of a regular file, in chunks of any size. */
  read(this: void, path: string): AsyncIterable<Uint8Array>;
  /** Creates or replaces a file, all or nothing. */
  write(this: void, path: string, data: Uint8Array, options: WriteOptions): Promise<void>;
  /** Creates a folder and those above it, unless they exist. */
  mkdir(this: void, path: string): Promise<void>;
  /** Runs a program with no input, and gives its exit code. Its end, or `signal`, ends all that it started. */
  exec(this: void, request: ExecRequest): Promise<number>;
  /** The IP addresses of a host. */
  resolve(this: void, hostname: string): Promise<string[]>;
  /** One GET, with the body decompressed and redirects left to the caller. */
  fetch(this: void, url: string, init: FetchInit): Promise<Response>;
}

/** The operations of this machine: the default, and something to wrap. */
export const localOperations: Operations = {
  realpath: files.realpath,
  stat: files.stat,
  list: files.list,
  read: files.read,
  write: files.write,
  mkdir: files.mkdir,
  exec,
  resolve: resolveHost,
  fetch: fetchPinned,
};

export function withLocal(given: Partial<Operations> = {}): Operations {
  const names = Object.keys(localOperations) as (keyof Operations)[];
  const chosen = names.map((name) => [name, given[name] ?? localOperations[name]]);
  return Object.fromEntries(chosen) as Operations;
}
