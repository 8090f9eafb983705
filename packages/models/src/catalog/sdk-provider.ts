// Only these suffixes are dropped, so `openai.batch` and `llama.cpp` name no catalog provider.
const API_SUFFIXES =
  /(?:\.(?:chat|responses|messages|completion|conversation|generative-ai|interactions|anthropic|deepseek|xai|maas))+$/;

const VERTEX = ["google-vertex", "google-vertex-anthropic"];
const OTHER_NAMES = new Map<string, readonly string[]>([
  ["bedrock", ["amazon-bedrock"]],
  ["bedrock-mantle", ["amazon-bedrock"]],
  ["fireworks", ["fireworks-ai"]],
  ["gateway", ["vercel"]],
  ["google-vertex", VERTEX],
  ["google.vertex", VERTEX],
  ["googlevertex", VERTEX],
  ["spacexai", ["xai"]],
  ["together", ["togetherai"]],
  ["vertex", VERTEX],
]);

/** The catalog providers that an SDK model's `provider`, such as `openai.responses`, may mean. */
export function catalogProviders(sdkProvider: string): readonly string[] {
  const name = sdkProvider.toLowerCase().replace(API_SUFFIXES, "");
  return OTHER_NAMES.get(name) ?? [name];
}
