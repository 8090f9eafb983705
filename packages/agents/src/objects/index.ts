export { After, Before, type HookContext, Tool, type ToolOptions } from "./decorators.ts";
export { ObjectAgent, type ObjectAgentConfig } from "./object-agent.ts";
