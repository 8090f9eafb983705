export type { AgentPreset, Presets, PresetsConfig } from "./config.ts";
export { presets } from "./presets.ts";
