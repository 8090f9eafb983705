import { agent, type Model, tool } from "@funkai/agents";
import { inherit, team } from "@funkai/agents/team";
import { z } from "zod";

const forecast = tool({
  description: "Gives the weather in a city for the coming weekend",
  inputSchema: z.object({ city: z.string() }),
  // Call a weather service here.
  execute: ({ city }) => ({ city, saturday: "sun", sunday: "rain" }),
});

// The descriptions decide who gets which task.
const members = {
  guide: agent({ name: "guide", description: "Knows what to see and eat", model: inherit }),
  forecaster: agent({
    name: "forecaster",
    description: "Looks up the weather",
    model: inherit,
    tools: { forecast },
  }),
};

export function createTripTeam(model: Model) {
  return team({ name: "trip", model, members, budget: { tokens: 100_000 } });
}
