import { agent, flowAgent, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

// Put a provider's model here, such as openai("gpt-4.1").
const model = mockModel(({ responseFormat }) =>
  responseFormat?.type === "json"
    ? { object: { beats: ["The lamp fails", "The cat's eyes shine"] }, delayMs: 200 }
    : { text: "When the lamp failed, the keeper's cat stared the ships home.", delayMs: 200 },
);

const plotter = agent({
  name: "plotter",
  model,
  system: "Outline a very short story.",
  output: z.object({ beats: z.array(z.string()) }),
});
const writer = agent({ name: "writer", model, system: "Tell this story in a few sentences." });

export const story = flowAgent(
  {
    name: "story",
    input: z.object({ topic: z.string().min(1).max(200) }),
    output: z.string(),
    budget: { tokens: 10_000 },
  },
  async ({ input, $ }) => {
    const { beats } = unwrap(
      await $.agent({ id: "outline", agent: plotter, input: input.topic }),
    ).output;
    const told = await $.agent({
      id: "write",
      agent: writer,
      input: beats.join("\n"),
      stream: true,
    });
    return unwrap(told).output;
  },
);
