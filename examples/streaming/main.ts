import { agent, tool, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

// Put a provider's model here, such as openai("gpt-4.1").
const model = mockModel([
  { toolCalls: [{ toolName: "tide" }] },
  "High tide is at noon, so sail at eleven.",
]);

const tide = tool({
  description: "Gives the next high tide",
  inputSchema: z.object({}),
  execute: () => "12:00",
});
const skipper = agent({ name: "skipper", model, tools: { tide } });

const stream = unwrap(await skipper.stream({ prompt: "When should we sail?" }));
for await (const part of stream.fullStream) {
  if (part.type === "text-delta") process.stdout.write(part.text);
  if (part.type === "tool-result") console.log(`[${part.toolName}: ${part.output}]`);
}

const result = await stream.result;
console.log(result.ok ? `\n(${result.finishReason})` : `\n${result.error.message}`);
