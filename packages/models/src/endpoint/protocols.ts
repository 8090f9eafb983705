import type { LanguageModel } from "ai";
import type { EndpointOptions, EndpointType } from "./options.ts";

export type SdkModel = Extract<LanguageModel, { specificationVersion: "v4" }>;

/** The provider that a protocol reaches with no `baseUrl`, and the SDK's name for its API. */
export const PROTOCOLS: Record<EndpointType, { home: string; api: string }> = {
  "anthropic-messages": { home: "anthropic", api: "messages" },
  "openai-responses": { home: "openai", api: "responses" },
  "openai-completions": { home: "openai", api: "chat" },
  google: { home: "google", api: "generative-ai" },
};

/** Imports the SDK package for a protocol and sets it up. */
export async function connect(
  options: EndpointOptions,
  provider: string,
): Promise<(modelId: string) => SdkModel> {
  const { type, baseUrl, apiKey, fetch } = options;
  // An empty key stops the SDK from reading the environment's, which is meant for another host.
  const keyless = baseUrl !== undefined && !apiKey;
  const settings = (keyHeader: string) => ({
    baseURL: baseUrl,
    apiKey: keyless ? "" : apiKey,
    // The SDK leaves out a header whose value is undefined, though its types do not say so.
    headers: keyless ? ({ [keyHeader]: undefined } as unknown as Record<string, string>) : {},
    fetch,
  });

  let peer = "";
  // Bundlers let an import go unresolved only when it is written inside a `try`.
  try {
    if (type === "anthropic-messages") {
      peer = "@ai-sdk/anthropic";
      return (await import("@ai-sdk/anthropic")).createAnthropic(settings("x-api-key"));
    }
    if (type === "google") {
      peer = "@ai-sdk/google";
      return (await import("@ai-sdk/google")).createGoogle(settings("x-goog-api-key"));
    }
    if (type === "openai-completions" && baseUrl !== undefined) {
      peer = "@ai-sdk/openai-compatible";
      return (await import("@ai-sdk/openai-compatible")).createOpenAICompatible({
        ...settings("Authorization"),
        baseURL: baseUrl,
        name: provider,
        includeUsage: true,
        supportsStructuredOutputs: options.structuredOutputs ?? true,
      });
    }
    peer = "@ai-sdk/openai";
    const openai = (await import("@ai-sdk/openai")).createOpenAI(settings("Authorization"));
    return (id) => (type === "openai-responses" ? openai.responses(id) : openai.chat(id));
  } catch (cause) {
    if (!/cannot find|not found|resolve|no such module/i.test(String(cause))) throw cause;
    const message = `The "${type}" endpoint needs the package ${peer}. Run: npm install ${peer}`;
    throw new Error(message, { cause });
  }
}
