export { calculateCost } from "./calculate-cost.ts";
export type { ModelDefinition, ModelPricing, TokenUsage, UsageCost } from "./types.ts";
