import { agent, tool } from "@funkai/agents";
import { inherit, team } from "@funkai/agents/team";
import { z } from "zod";
// Put a provider's model in its place, such as openai("gpt-4.1").
import { model } from "./scripted-model.ts";

const forecast = tool({
  description: "Gives the weather in a city this weekend",
  inputSchema: z.object({ city: z.string() }),
  execute: () => ({ saturday: "sun", sunday: "rain" }),
});

const scout = agent({ name: "scout", description: "Finds things to see", model: inherit });

const forecaster = agent({
  name: "forecaster",
  description: "Looks up the weather",
  model: inherit,
  tools: { forecast },
});

const scheduler = agent({
  name: "scheduler",
  description: "Fits sights into days",
  model: inherit,
});

export const trip = team({
  name: "trip",
  model,
  members: { scout, forecaster, scheduler },
  knowledge: "The traveller has no car.",
  budget: { tokens: 50_000 },
});
