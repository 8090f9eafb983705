import { createHash } from "node:crypto";
import { resolve } from "node:path";
import type { AgentOverrides, Model } from "@funkai/agents";
import { expandHome, type Root } from "../files/root.ts";
import { checkLimit, type FileOptions } from "../options.ts";

/** Where summaries are kept, under a hash of what they sum up. A `Map` will do. */
export interface SummaryCache {
  get(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  set(key: string, summary: string): unknown;
}

/** What `FileAgent` takes. */
export interface FileAgentConfig
  extends Omit<FileOptions, "cwd">, Pick<AgentOverrides, "settings" | "outputMode"> {
  path: string;
  model: Model;
  /** Writes the summaries. Defaults to `model`. */
  summaryModel?: Model;
  /** Defaults to the last part of `path`. */
  name?: string;
  /** What a parent's model reads about it. */
  description?: string;
  /** Rules for every edit, such as a house style. */
  system?: string;
  /** Defaults to a `Map` that lives as long as the agent. */
  cache?: SummaryCache;
}

/** What `DirectoryAgent` takes. */
export interface DirectoryAgentConfig extends FileAgentConfig {
  /** The most files in one summary, each of which may cost a model call. Defaults to 500. */
  maxFiles?: number;
}

/** What a folder's agent shares with the agents of all that is in it. */
export interface Tree {
  config: DirectoryAgentConfig;
  root: Root;
  cache: SummaryCache;
  maxFiles: number;
  /** The hash of the text that an agent of this tree last wrote, by real path. */
  written: Map<string, string>;
}

export function pathOf(config: FileAgentConfig): string {
  if (typeof config?.path !== "string" || config.path === "" || config.model === undefined)
    throw new TypeError("A file or directory agent needs a `path` and a `model`.");
  return resolve(expandHome(config.path));
}

export function openTree(config: DirectoryAgentConfig, root: Root): Tree {
  return {
    config,
    root,
    cache: config.cache ?? new Map(),
    maxFiles: checkLimit("maxFiles", config.maxFiles ?? 500),
    written: new Map(),
  };
}

export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}
