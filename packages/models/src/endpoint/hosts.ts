const PROVIDER_BY_HOST = new Map([
  ["api.anthropic.com", "anthropic"],
  ["api.cerebras.ai", "cerebras"],
  ["api.cohere.ai", "cohere"],
  ["api.deepinfra.com", "deepinfra"],
  ["api.deepseek.com", "deepseek"],
  ["api.fireworks.ai", "fireworks-ai"],
  ["api.groq.com", "groq"],
  ["api.inceptionlabs.ai", "inception"],
  ["api.llama.com", "llama"],
  ["api.mistral.ai", "mistral"],
  ["api.openai.com", "openai"],
  ["api.perplexity.ai", "perplexity"],
  ["api.together.ai", "togetherai"],
  ["api.together.xyz", "togetherai"],
  ["api.x.ai", "xai"],
  ["dashscope-intl.aliyuncs.com", "alibaba"],
  ["generativelanguage.googleapis.com", "google"],
  ["integrate.api.nvidia.com", "nvidia"],
  ["openrouter.ai", "openrouter"],
  ["router.huggingface.co", "huggingface"],
]);

/** The catalog provider that owns `baseUrl`, or `endpoint`. Throws unless it is an HTTP URL. */
export function providerAt(baseUrl: string): string {
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    // The value stays out of the message, as a misplaced key could be in it.
    throw new TypeError(
      'The endpoint\'s baseUrl must be an http or https URL, such as "http://localhost:11434/v1".',
    );
  }
  return PROVIDER_BY_HOST.get(url.hostname) ?? "endpoint";
}
