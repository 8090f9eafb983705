export { createCodingTools, createReadOnlyTools, createTools, type Tools } from "./create-tools.ts";
export { localOperations, type Operations } from "./operations/operations.ts";
export type { ToolsOptions } from "./options.ts";
export {
  baidu,
  duckDuckGo,
  type SearchBackend,
  type SearchResult,
  searxng,
} from "./web/search-backends.ts";
