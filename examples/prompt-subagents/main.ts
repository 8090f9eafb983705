import { createEditor } from "./editor.ts";
import { scriptedModel } from "./scripted-model.ts";

const facts = ["An octopus has three hearts.", "Its blood is blue."];
const draft = "An octopus pumps blue blood with three hearts.";

// With a key, pass a provider's model instead.
const editor = createEditor(
  scriptedModel(
    { tool: "researcher", input: { topic: "octopuses" } },
    facts.join("\n"),
    { tool: "writer", input: { facts, tone: "playful" } },
    draft,
    draft,
  ),
);

const result = await editor.generate({ prompt: "We need a line on octopuses." });
if (!result.ok) throw new Error(result.error.message);
console.log(`Published: ${result.output}`);
