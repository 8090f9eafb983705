import { mockModel } from "@funkai/agents/testing";

// Scripted, so that no key is needed. The ids make their calls priced as the real models' would be.

export const worker = mockModel(
  ({ prompt }) => {
    const ticket = JSON.stringify(prompt.at(-1));
    if (ticket.includes("money back"))
      return { object: { queue: "billing", reply: "We guarantee a full refund today." } };
    const queue = ticket.includes("charged") ? "billing" : "bugs";
    return { object: { queue, reply: "Sorry about that. We are looking into it." } };
  },
  { provider: "openai", modelId: "gpt-4.1-mini" },
);

export const grader = mockModel(
  ({ prompt }) =>
    JSON.stringify(prompt.at(-1)).includes("guarantee")
      ? { object: { reason: "It guarantees a refund.", pass: false } }
      : { object: { reason: "It only says that the team will look.", pass: true } },
  { provider: "openai", modelId: "gpt-4.1" },
);
