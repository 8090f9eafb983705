import type { Tool } from "@funkai/agents";
import type { Scope } from "./files/arguments.ts";
import { type EditInput, editTool } from "./files/edit.ts";
import { type GrepInput, grepTool } from "./files/grep.ts";
import type { ImageResult } from "./files/image.ts";
import { type FindInput, findTool, lsTool } from "./files/list.ts";
import { type ReadInput, readTool } from "./files/read.ts";
import { openRoot, type Root } from "./files/root.ts";
import { type WriteInput, writeTool } from "./files/write.ts";
import type { ToolsOptions } from "./options.ts";
import { type BashInput, bashTool } from "./shell/bash.ts";
import { isSpilled } from "./shell/spill.ts";
import { openWeb } from "./web/download.ts";
import { duckDuckGo } from "./web/search-backends.ts";
import { type WebFetchInput, webFetchTool } from "./web/web-fetch.ts";
import { type WebSearchInput, webSearchTool } from "./web/web-search.ts";

/** The nine tools, under the names that their descriptions and errors use. */
export type Tools = {
  read: Tool<ReadInput, string | ImageResult>;
  ls: Tool<Scope, string>;
  find: Tool<FindInput, string>;
  grep: Tool<GrepInput, string>;
  write: Tool<WriteInput, string>;
  edit: Tool<EditInput, string>;
  bash: Tool<BashInput, string>;
  webFetch: Tool<WebFetchInput, string | ImageResult>;
  webSearch: Tool<WebSearchInput, string>;
};

type ReadOnlyTools = Pick<Tools, "read" | "ls" | "find" | "grep">;
type CodingTools = Omit<Tools, "webFetch" | "webSearch">;

/** All nine tools. File tools stay inside `cwd`; `bash` is no sandbox, and needs approval by default. */
export function createTools(options: ToolsOptions = {}): Tools {
  const root = codingRoot(options);
  const web = openWeb(root.operations, options.web);
  return {
    ...codingTools(root, options),
    webFetch: webFetchTool(web),
    webSearch: webSearchTool(web, options.operations?.search ?? duckDuckGo()),
  };
}

/** `read`, `ls`, `find` and `grep`, which change nothing and use no network. */
export function createReadOnlyTools(
  options: Omit<ToolsOptions, "bash" | "web"> = {},
): ReadOnlyTools {
  return readOnlyTools(openRoot(options), options);
}

/** The read-only tools with `write`, `edit` and `bash`. */
export function createCodingTools(options: Omit<ToolsOptions, "web"> = {}): CodingTools {
  return codingTools(codingRoot(options), options);
}

function codingRoot(options: ToolsOptions): Root {
  return openRoot(options, {
    isReadable: (path, operations) => isSpilled(operations, path, options.bash?.spillDir),
  });
}

function readOnlyTools(root: Root, { ripgrep }: ToolsOptions): ReadOnlyTools {
  return {
    read: readTool(root),
    ls: lsTool(root),
    find: findTool(root),
    grep: grepTool(root, ripgrep),
  };
}

function codingTools(root: Root, options: ToolsOptions): CodingTools {
  return {
    ...readOnlyTools(root, options),
    write: writeTool(root),
    edit: editTool(root),
    bash: bashTool(root, options.bash),
  };
}
