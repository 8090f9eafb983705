export { DirectoryAgent } from "./directory-agent.ts";
export { FileAgent } from "./file-agent.ts";
export type { DirectoryAgentConfig, FileAgentConfig } from "./tree.ts";
