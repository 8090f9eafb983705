import { agent, flowAgent, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

// Scripted, and priced as the real model would be. Put a provider's model here to go live.
const model = mockModel(
  ({ prompt }) => {
    console.log(`Worker ${process.pid} reads a ticket.`);
    const text = /down|lost/.test(JSON.stringify(prompt.at(-1))) ? "urgent" : "routine";
    return { text, delayMs: 300, usage: { inputTokens: 1000, outputTokens: 1 } };
  },
  { provider: "openai", modelId: "gpt-4.1" },
);

export const classify = agent({ name: "classify", model, system: "Answer urgent or routine." });

export const triage = flowAgent(
  { name: "triage", input: z.object({ tickets: z.array(z.string()) }), output: z.string() },
  async ({ input, $ }) => {
    const labels = await $.map({
      id: "tickets",
      input: input.tickets,
      execute: async ({ item, $ }) =>
        unwrap(await $.agent({ id: "label", agent: classify, input: item, distribute: true }))
          .output,
    });
    const urgent = unwrap(labels).filter((label) => label === "urgent").length;
    const question = `${urgent} of ${input.tickets.length} tickets are urgent. Page the engineer on call?`;
    const page = unwrap(await $.ask({ id: "page", question, schema: z.boolean() }));
    return page ? `Paged about ${urgent} tickets.` : "Left for the morning.";
  },
);
