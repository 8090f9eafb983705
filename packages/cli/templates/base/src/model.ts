import { existsSync } from "node:fs";
import { createOpenAI } from "@ai-sdk/openai";
import type { Model } from "@funkai/agents";
import { scriptedModel } from "./scripted-model.ts";

if (existsSync(".env")) process.loadEnvFile();
const openai = createOpenAI();

// Any provider of the AI SDK fits here, such as anthropic("claude-haiku-4-5") from @ai-sdk/anthropic.
export const model: Model = process.env.OPENAI_API_KEY ? openai("gpt-4.1-mini") : standIn();

function standIn(): Model {
  console.error("OPENAI_API_KEY is not set, so a scripted model answers. See .env.example.");
  return scriptedModel();
}
