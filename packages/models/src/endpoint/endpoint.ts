import { providerAt } from "./hosts.ts";
import type { EndpointOptions } from "./options.ts";
import { connect, PROTOCOLS, type SdkModel } from "./protocols.ts";

/**
 * A provider for any server that speaks one of four protocols: Ollama, vLLM, DeepSeek, Groq and
 * the like. The `@ai-sdk/*` package for the protocol is imported on first use.
 */
export function endpoint(options: EndpointOptions): (modelId: string) => SdkModel {
  const { type, baseUrl } = options;
  if (!Object.hasOwn(PROTOCOLS, type)) {
    const types = Object.keys(PROTOCOLS).join(", ");
    throw new TypeError(`"${type}" is not an endpoint type. Choose from: ${types}.`);
  }
  // With the SDK's spelling ignored, the prompts and the key would go to the default host.
  if ("baseURL" in options) throw new TypeError('The option is spelled "baseUrl", not "baseURL".');
  const { home, api } = PROTOCOLS[type];
  const owner = baseUrl === undefined ? home : providerAt(baseUrl);
  const provider = options.provider ?? owner;
  let connection: ReturnType<typeof connect> | undefined;

  return (modelId) => {
    let model: SdkModel | undefined;
    async function load(): Promise<SdkModel> {
      const create = await (connection ??= connect(options, provider));
      return (model ??= create(modelId));
    }
    return {
      specificationVersion: "v4",
      provider: `${provider}.${api}`,
      modelId,
      get supportedUrls() {
        // Middleware reads this without awaiting it, so a failure to load is left to the call.
        return load().then(
          (loaded) => loaded.supportedUrls,
          () => ({}),
        );
      },
      doGenerate: async (call) => (await load()).doGenerate(call),
      doStream: async (call) => (await load()).doStream(call),
    };
  };
}
