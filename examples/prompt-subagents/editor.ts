import { agent, type Model } from "@funkai/agents";
import { prompts } from "~prompts";

export function createEditor(model: Model) {
  // A prompt's schema is its agent's input, so the editor's model fills in the prompt's variables.
  const researcher = agent({
    name: "researcher",
    description: "Finds facts about a topic",
    model,
    input: prompts.researcher.schema,
    prompt: ({ input }) => prompts.researcher.render(input),
  });

  const writer = agent({
    name: "writer",
    description: "Turns facts into a draft",
    model,
    input: prompts.writer.schema,
    prompt: ({ input }) => prompts.writer.messages(input),
  });

  return agent({
    name: "editor",
    model,
    system: prompts.editor.render({
      publication: "You run a newsletter on nature.",
      rules: ["Publish the writer's draft unchanged."],
    }),
    agents: { researcher, writer },
  });
}
