import { mockModel } from "@funkai/agents/testing";

/** Stands in for a real model. The planner is the one that asks for JSON. */
export function scriptedModel() {
  return mockModel(({ responseFormat }) =>
    responseFormat?.type === "json"
      ? { object: { headings: ["What happens", "Why it matters"] } }
      : "(scripted) A paragraph.",
  );
}
