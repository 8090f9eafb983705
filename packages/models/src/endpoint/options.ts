/** The wire protocols that `endpoint` speaks. */
export type EndpointType =
  | "anthropic-messages"
  | "openai-responses"
  | "openai-completions"
  | "google";

export interface EndpointOptions {
  type: EndpointType;
  /** The API's root with its version, such as `http://localhost:11434/v1`. */
  baseUrl?: string | undefined;
  /** Defaults to the provider's usual environment variable, but only when there is no `baseUrl`. */
  apiKey?: string | undefined;
  fetch?: typeof globalThis.fetch | undefined;
  /**
   * The catalog provider whose prices apply, such as `"openai"` for a proxy in front of OpenAI.
   * Defaults to the owner of `baseUrl`; an unknown host is `"endpoint"`, which has no prices.
   */
  provider?: string | undefined;
  /** Set to false for an `openai-completions` server that refuses a JSON schema for its output. */
  structuredOutputs?: boolean | undefined;
}
