import { agent, type Model, tool } from "@funkai/agents";
import { z } from "zod";
import { prompts } from "~prompts";

export function createAssistant(model: Model, tasks = ["Water the plants"]) {
  const listTasks = tool({
    description: "Gives the tasks on the to-do list",
    inputSchema: z.object({}),
    execute: () => [...tasks],
  });

  const addTask = tool({
    description: "Adds a task to the to-do list",
    inputSchema: z.object({ task: z.string() }),
    needsApproval: true,
    execute: ({ task }) => `The list now has ${tasks.push(task)} tasks.`,
  });

  return agent({
    name: "assistant",
    model,
    system: () => prompts.assistant.render({ today: new Date().toISOString().slice(0, 10) }),
    tools: { listTasks, addTask },
  });
}
