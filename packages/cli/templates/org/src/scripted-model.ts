import { mockModel } from "@funkai/agents/testing";

const use = (toolName: string, input: object) => ({ toolCalls: [{ toolName, input }] });

/** Stands in for a real model. The lead asks the operator to deploy, and passes on what happened. */
export function scriptedModel() {
  return mockModel(({ prompt, tools = [] }) => {
    const isOperator = tools.some(({ name }) => name === "deploy");
    const last = prompt.at(-1);
    if (last?.role === "tool") {
      const isLive = JSON.stringify(last.content).includes("is live");
      return `(scripted) Version 1.2.0 ${isLive ? "is live" : "was held back"}.`;
    }
    return isOperator
      ? use("deploy", { version: "1.2.0" })
      : use("post_to_channel", { channel: "releases", text: "@operator, please ship 1.2.0." });
  });
}
