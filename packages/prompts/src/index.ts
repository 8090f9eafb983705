export { clean } from "./clean.ts";
export {
  createPrompt,
  type Prompt,
  type PromptConfig,
  type PromptSchema,
  type RenderResult,
} from "./create-prompt.ts";
export { engine } from "./engine.ts";
export type { Limits } from "./limits.ts";
export { PromptError } from "./prompt-error.ts";
export {
  createPromptGroup,
  createPromptRegistry,
  type PromptRegistry,
  type PromptTree,
} from "./registry.ts";
export type { PromptMessage } from "./transcript.ts";
