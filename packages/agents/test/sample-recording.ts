import { agent, type Model, tool } from "@funkai/agents";
import { z } from "zod";

export const SAMPLE_MODEL = { provider: "openai.chat", modelId: "gpt-4.1" };

/** Makes the requests that the sample recordings of every format version hold. */
export async function askSample(model: Model) {
  const look = tool({
    description: "Gives the weather",
    inputSchema: z.object({ city: z.string() }),
    execute: ({ city }) => ({ city, sky: "clear" }),
  });
  const plain = agent({ name: "plain", model, settings: { maxRetries: 0 } });
  const photo = { type: "file", mediaType: "image/png", data: new Uint8Array([1, 2, 3]) } as const;
  const results = [
    await plain.generate({
      prompt: "Weather in Zürich?\nBe brief.",
      system: "Help.",
      tools: { look },
    }),
    await plain.generate({ prompt: "Toss a coin" }),
    await plain.generate({ prompt: "Toss a coin" }),
    await plain.generate({ messages: [{ role: "user", content: [photo] }] }),
    await plain.generate({ prompt: "Too fast" }),
    await plain.generate({ prompt: "Too slow", timeout: 200 }),
  ];
  return results.map((result) =>
    result.ok
      ? [result.output, Number(result.cost.total.toFixed(6))]
      : [result.error.reason ?? result.error.code, result.error.retryAfterMs],
  );
}
