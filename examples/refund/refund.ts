import { agent, flowAgent, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

// Put a provider's model here, such as openai("gpt-4.1").
const model = mockModel(() => {
  console.log("(calling the model)");
  return { object: { amount: 40, reason: "The lamp arrived broken." } };
});

const assessor = agent({
  name: "assessor",
  model,
  system: "Decide how much to refund.",
  output: z.object({ amount: z.number(), reason: z.string() }),
});

export const refund = flowAgent(
  { name: "refund", input: z.object({ order: z.string() }), output: z.string() },
  async ({ input, $ }) => {
    const assessed = await $.agent({
      id: "assess",
      agent: assessor,
      input: `Complaint about order ${input.order}`,
    });
    const { amount, reason } = unwrap(assessed).output;

    const question = `${reason} Refund $${amount}?`;
    if (!unwrap(await $.ask({ id: "approve", question, schema: z.boolean() })))
      return "Not refunded.";

    // A payment provider takes this key, and pays once even if a crash makes the step run twice.
    const paid = await $.step({
      id: "pay",
      execute: ({ idempotencyKey }) => `Refunded $${amount} (${idempotencyKey}).`,
    });
    return unwrap(paid);
  },
);
