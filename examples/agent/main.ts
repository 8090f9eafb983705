import { agent, tool } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

// Put a provider's model here, such as openai("gpt-4.1").
const model = mockModel([
  { toolCalls: [{ toolName: "convert", input: { celsius: 21 } }] },
  { object: { fahrenheit: 69.8, advice: "No coat needed." } },
]);

const convert = tool({
  description: "Converts Celsius to Fahrenheit",
  inputSchema: z.object({ celsius: z.number() }),
  execute: ({ celsius }) => (celsius * 9) / 5 + 32,
});

const forecaster = agent({
  name: "forecaster",
  model,
  input: z.object({ celsius: z.number() }),
  prompt: ({ input }) =>
    `It is ${input.celsius} °C. What is that in Fahrenheit, and what should I wear?`,
  tools: { convert },
  output: z.object({ fahrenheit: z.number(), advice: z.string() }),
});

const result = await forecaster.generate({ input: { celsius: 21 } });
if (result.ok) console.log(`${result.output.fahrenheit} °F. ${result.output.advice}`);
else console.error(result.error.code, result.error.message);
console.log(result.trace.map(({ type, id }) => (type === "tool" ? id : type)).join(" → "));
