import { readFile } from "node:fs/promises";
import { inspect } from "node:util";
import { createAmazonBedrock } from "@ai-sdk/amazon-bedrock";
import { createAnthropic } from "@ai-sdk/anthropic";
import { createAzure } from "@ai-sdk/azure";
import { createGoogle } from "@ai-sdk/google";
import { createVertex } from "@ai-sdk/google-vertex";
import { createVertexAnthropic } from "@ai-sdk/google-vertex/anthropic";
import { createOpenAI } from "@ai-sdk/openai";
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import { CATALOG_SOURCES, model, modelFor, MODELS, models } from "@funkai/models";
import { openAIModel } from "@funkai/models/openai";
import { createOpenRouter } from "@openrouter/ai-sdk-provider";
import { createGateway } from "ai";
import { MockLanguageModelV4 } from "ai/test";
import { describe, expect, it, vi } from "vitest";
import manifest from "../../package.json" with { type: "json" };

const fullId = (entry) => entry && `${entry.provider}/${entry.id}`;

describe("model", () => {
  it.each([
    ["gpt-4.1", "openai/gpt-4.1"],
    ["openai/gpt-4.1", "openai/gpt-4.1"],
    ["azure/gpt-4.1", "azure/gpt-4.1"],
    ["gemini-2.5-pro", "google/gemini-2.5-pro"],
    ["openrouter/openai/gpt-4.1", "openrouter/openai/gpt-4.1"],
    ["openai/gpt-oss-120b", "groq/openai/gpt-oss-120b"],
    ["gpt-4.1-2025-04-14", "openai/gpt-4.1"],
    ["anthropic/claude-sonnet-4-6-20991231", "anthropic/claude-sonnet-4-6"],
    ["gpt-4o-2024-05-13", "openai/gpt-4o-2024-05-13"],
    ["claude-sonnet-4.5", "anthropic/claude-sonnet-4-5"],
    ["claude-sonnet-4-5@20250929", "google-vertex/claude-sonnet-4-5@20250929"],
  ])("finds %s as %s", (id, expected) => {
    expect(fullId(model(id))).toBe(expected);
  });

  it.each([
    "",
    "/",
    "/gpt-4.1",
    "openai/",
    "gpt-4.1-ultra",
    "gpt-4.1-12345678",
    "gpt-4.",
    "ollama/gpt-4.1",
    "anthropic/gpt-4.1",
    "constructor",
    "__proto__",
    "openai/toString",
    "__proto__/constructor",
    undefined,
    null,
    4,
  ])("gives null for %j", (id) => {
    expect(model(id)).toBeNull();
    expect(openAIModel(id)).toBeNull();
  });

  it("finds every entry by its full id, and something by its bare id", () => {
    expect(MODELS.filter((entry) => model(fullId(entry)) !== entry).map(fullId)).toEqual([]);
    expect(MODELS.filter((entry) => model(entry.id) === null).map(fullId)).toEqual([]);
  });
});

describe("modelFor", () => {
  const settings = { apiKey: "test", region: "us-east-1", location: "global", project: "test" };
  const openai = createOpenAI(settings);
  const google = createGoogle(settings);
  const bedrock = createAmazonBedrock(settings);
  const azure = createAzure({ ...settings, resourceName: "test" });
  const gateway = createGateway(settings);
  const compatible = (name) => createOpenAICompatible({ name, baseURL: "http://127.0.0.1" });
  const sonnet = "anthropic.claude-sonnet-4-5-20250929-v1:0";
  const arn = `arn:aws:bedrock:us-east-1:123456789012:inference-profile/us.${sonnet}`;

  it.each([
    ["openai/gpt-4.1", openai("gpt-4.1")],
    ["openai/gpt-4.1", openai.chat("gpt-4.1-2025-04-14")],
    ["anthropic/claude-sonnet-4-5", createAnthropic(settings)("claude-sonnet-4-5")],
    ["google/gemini-2.5-pro", google("gemini-2.5-pro")],
    ["google/gemini-2.5-pro", google("models/gemini-2.5-pro")],
    ["google-vertex/gemini-2.5-pro", createVertex(settings)("gemini-2.5-pro")],
    ["google-vertex/claude-opus-4-6@default", createVertexAnthropic(settings)("claude-opus-4-6")],
    [`amazon-bedrock/us.${sonnet}`, bedrock(`us.${sonnet}`)],
    [`amazon-bedrock/us.${sonnet}`, bedrock(arn)],
    [`amazon-bedrock/global.${sonnet}`, bedrock(`global.${sonnet}`)],
    ["amazon-bedrock/amazon.nova-pro-v1:0", bedrock("in.amazon.nova-pro-v1:0")],
    ["amazon-bedrock/us.anthropic.claude-sonnet-4-6", bedrock("us.anthropic.claude-sonnet-4-6-v1")],
    ["google/gemini-2.0-flash", google("gemini-2.0-flash-001")],
    ["google-vertex/gemini-2.0-flash", createVertex(settings)("gemini-2.0-flash-001")],
    ["xai/grok-4.3", gateway("spacexai/grok-4.3")],
    ["mistral/mistral-nemo", { provider: "mistral.conversation", modelId: "mistral-nemo" }],
    ["azure/gpt-4.1", azure("gpt-4.1")],
    ["azure/gpt-4o-2024-05-13", azure.chat("gpt-4o-2024-05-13")],
    ["openrouter/openai/gpt-4.1", createOpenRouter(settings)("openai/gpt-4.1")],
    ["openai/gpt-4.1", gateway("openai/gpt-4.1")],
    ["anthropic/claude-sonnet-4-5", gateway("anthropic/claude-sonnet-4.5")],
    ["deepseek/deepseek-chat", compatible("DeepSeek")("deepseek-chat")],
    ["openai/gpt-4.1", new MockLanguageModelV4({ provider: "openai", modelId: "gpt-4.1" })],
  ])("finds %s (case %#)", (expected, sdkModel) => {
    expect(fullId(modelFor(sdkModel))).toBe(expected);
  });

  it.each([
    ["a local server", compatible("ollama")("gpt-4.1")],
    ["a local server with a full id", compatible("vllm")("openai/gpt-4.1")],
    ["a server named like a provider", compatible("llama.cpp")("llama-3.3-70b-instruct")],
    ["a mock", new MockLanguageModelV4({ modelId: "gpt-4.1" })],
    ["another provider's model", openai("claude-sonnet-4-5")],
    ["a fine-tuned model", openai("ft:gpt-4.1-2025-04-14:acme::abc")],
    ["an Azure deployment's own name", azure("support-bot")],
    ["a Bedrock route with other rates", bedrock("us-gov.amazon.nova-pro-v1:0")],
    ["open weights through the gateway", gateway("openai/gpt-oss-120b")],
    ["names on Object.prototype", { provider: "constructor", modelId: "__proto__" }],
    ["an object that is no model", {}],
  ])("gives null for %s", (_, sdkModel) => {
    expect(modelFor(sdkModel)).toBeNull();
  });
});

describe("the catalog", () => {
  const providers = [...new Set(MODELS.map((entry) => entry.provider))];

  it("has a subpath for each of its 22 providers", () => {
    expect(providers).toHaveLength(22);
    const subpaths = ["", "/endpoint", "/package.json", ...providers.map((id) => `/${id}`)];
    expect(Object.keys(manifest.exports).toSorted()).toEqual(
      subpaths.map((path) => `.${path}`).toSorted(),
    );
  });

  const names = `openAI anthropic google googleVertex mistral amazonBedrock groq deepSeek xAI cohere
    fireworksAI togetherAI deepInfra cerebras perplexity openRouter llama alibaba nvidia huggingFace
    inception azure`.split(/\s+/);

  it.each(providers.map((id, at) => [id, names[at]]))("exports %s as %s", async (id, name) => {
    const subpath = await import(`../generated/${id}.ts`);
    const own = models((entry) => entry.provider === id);
    expect(Object.keys(subpath).toSorted()).toEqual([`${name}Model`, `${name}Models`]);
    expect(subpath[`${name}Models`]).toEqual(own);
    expect(subpath[`${name}Model`](own[0].id)).toEqual(own[0]);
  });

  it("holds prices per token, and zeros only where it says unpriced", () => {
    const odd = models(({ pricing: { tiers = [], ...rates }, unpriced }) => {
      const all = [rates, ...tiers].flatMap((each) => Object.values({ ...each, above: 0 }));
      return all.some((rate) => (unpriced ? rate !== 0 : !(rate >= 0 && rate < 0.01)));
    });
    expect(odd).toEqual([]);
  });

  it("is plain data", () => {
    expect(JSON.parse(JSON.stringify(MODELS))).toEqual(structuredClone(models()));
  });

  it.each([
    ["length", (list) => list.length],
    ["keys", (list) => Object.keys(list)],
    ["in", (list) => 0 in list],
    ["concat", (list) => [].concat(list)],
    ["freeze", (list) => Object.freeze(list).length],
    ["inspect", (list) => inspect(list)],
  ])("has MODELS act as an array when %s is its first use", async (_, use) => {
    vi.resetModules();
    const fresh = await import("@funkai/models");
    expect(Array.isArray(fresh.MODELS)).toBe(true);
    expect(use(fresh.MODELS)).toEqual(use(fresh.models()));
  });

  it("hands out a list that the caller may change", () => {
    models().length = 0;
    expect(models()).toHaveLength(MODELS.length);
  });

  it("credits each source in the package's notices", async () => {
    const notices = await readFile(
      new URL("../../THIRD-PARTY-NOTICES.md", import.meta.url),
      "utf8",
    );
    expect(CATALOG_SOURCES.length).toBeGreaterThanOrEqual(3);
    for (const { name, license } of CATALOG_SOURCES) {
      expect(notices.split("\n").find((line) => line.includes(`[${name}]`))).toContain(license);
    }
  });

  it("is built into one file that imports nothing", async () => {
    const built = await readFile(new URL("../../dist/index.js", import.meta.url), "utf8");
    expect(built.match(/^import\b.*|\bimport\(.*|\brequire\(.*/gm)).toBeNull();
  });
});
