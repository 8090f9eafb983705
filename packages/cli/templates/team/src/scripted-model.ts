import { mockModel } from "@funkai/agents/testing";

const tasks = [
  { task: "Find two sights in Porto", member: "guide" },
  { task: "Look up the weather in Porto", member: "forecaster" },
];

/** Stands in for a real model, in the parts of the supervisor, the members and the finalizer. */
export function scriptedModel() {
  return mockModel(({ prompt, responseFormat, tools }) => {
    const hasWork = JSON.stringify(prompt).includes("Sun on Saturday");
    if (responseFormat?.type === "json") return { object: { tasks: hasWork ? [] : tasks } };
    if (tools?.length) {
      if (prompt.at(-1)?.role === "tool") return "Sun on Saturday, rain on Sunday.";
      return { toolCalls: [{ toolName: "forecast", input: { city: "Porto" } }] };
    }
    return hasWork
      ? "(scripted) Walk the Ribeira on Saturday, and keep the Serralves museum for Sunday."
      : "The Ribeira and the Serralves museum.";
  });
}
