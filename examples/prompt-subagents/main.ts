import { mockModel } from "@funkai/agents/testing";
import { createEditor } from "./editor.ts";

const facts = ["An octopus has three hearts.", "Its blood is blue."];
const draft = "An octopus pumps blue blood with three hearts.";

// With a key, pass a provider's model instead.
const model = mockModel([
  { toolCalls: [{ toolName: "researcher", input: { topic: "octopuses" } }] },
  facts.join("\n"),
  { toolCalls: [{ toolName: "writer", input: { facts, tone: "playful" } }] },
  draft,
  draft,
]);

const result = await createEditor(model).generate({ prompt: "We need a line on octopuses." });
if (!result.ok) throw new Error(result.error.message);

for (const { prompt } of model.calls) {
  // Later requests of an agent repeat its first one.
  if (prompt.some(({ role }) => role === "tool")) continue;
  for (const { role, content } of prompt) {
    const parts = typeof content === "string" ? [{ text: content }] : content;
    console.log(`[${role}] ${parts.map((part) => ("text" in part ? part.text : "")).join("")}`);
  }
  console.log();
}
console.log(`Published: ${result.output}`);
