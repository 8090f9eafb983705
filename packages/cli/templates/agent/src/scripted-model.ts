import { mockModel } from "@funkai/agents/testing";

/** Stands in for a real model. It adds what follows "add", and otherwise reads the list. */
export function scriptedModel() {
  return mockModel(({ prompt }) => {
    const last = prompt.at(-1)?.content.at(0);
    if (typeof last === "object" && last.type === "tool-result" && "value" in last.output)
      return `(scripted) The tool said ${JSON.stringify(last.output.value)}`;

    const said = typeof last === "object" && last.type === "text" ? last.text : "";
    const [, task] = /^add (.+)/i.exec(said) ?? [];
    const call = task ? { toolName: "addTask", input: { task } } : { toolName: "listTasks" };
    return { toolCalls: [call] };
  });
}
