import { agent, type Model } from "@funkai/agents";
import { z } from "zod";

export function triage(model: Model) {
  return agent({
    name: "triage",
    model,
    system: "Put the support ticket in a queue, and write a first reply.",
    output: z.object({ queue: z.enum(["billing", "bugs"]), reply: z.string() }),
  });
}
