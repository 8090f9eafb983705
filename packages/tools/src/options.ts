import type { Operations } from "./operations/operations.ts";
import type { SearchBackend } from "./web/search-backends.ts";

/** Where files are, and how they are read. */
export interface FileOptions {
  /** The folder that file tools cannot leave, and where commands start. Defaults to the process's. */
  cwd?: string | undefined;
  /** How to read text that is neither UTF-8 nor UTF-16. Defaults to `windows-1252`. */
  fallbackEncoding?: string | undefined;
  /** Replaces any of the operations of this machine. */
  operations?: Partial<Operations> | undefined;
}

/** What `createTools` and its subsets take. Times are in milliseconds. */
export interface ToolsOptions extends FileOptions {
  /** `search` is the back end of `webSearch`, `duckDuckGo()` by default. */
  operations?: (Partial<Operations> & { search?: SearchBackend }) | undefined;
  /** The ripgrep to run. Defaults to the one from npm, or else `rg` on the PATH. */
  ripgrep?: string;
  bash?: BashOptions;
  web?: WebOptions;
}

export interface BashOptions {
  /** Defaults to `true`. */
  needsApproval?: boolean | ((input: { command: string }) => boolean | PromiseLike<boolean>);
  /** Added to the few harmless variables that commands inherit. `undefined` takes one away. */
  env?: Record<string, string | undefined>;
  /** For a command that asks for no time of its own. Defaults to two minutes. */
  timeout?: number;
  /** The most that a model may ask for. Defaults to ten minutes, or `timeout` if that is more. */
  maxTimeout?: number;
  /** A POSIX shell. Defaults to `bash`. */
  shell?: string;
  /** Where long output is kept. Defaults to the system's folder for temporary files. */
  spillDir?: string;
}

export interface WebOptions {
  /** Private hosts that may be fetched, as `host` or `host:port`, or `true` for all. */
  allowPrivate?: boolean | readonly string[];
  /** For one call, redirects and body included. Defaults to 30 seconds. */
  timeout?: number;
  /** How much of a body to read, after decompression. Defaults to 5 MB. */
  maxBytes?: number;
}

/** Timers overflow past this, and would fire at once. */
const MAX_LIMIT = 2 ** 31 - 1;

export function checkLimit(name: string, value: number): number {
  if (Number.isInteger(value) && value > 0 && value <= MAX_LIMIT) return value;
  throw new RangeError(`\`${name}\` must be a whole number from 1 to ${MAX_LIMIT}, not ${value}.`);
}
