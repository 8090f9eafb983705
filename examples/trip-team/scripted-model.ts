import { mockModel } from "@funkai/agents/testing";

const [SIGHTS, WEATHER, DAYS] = [
  "Find sights in Porto.",
  "Get the weekend's weather.",
  "Lay out both days.",
];
const CHOICES = { scout: SIGHTS, forecaster: WEATHER, scheduler: DAYS };

/** Plays every part. Tasks run side by side, so it goes by what it is sent, and not by the order of the calls. */
export const model = mockModel(({ prompt, responseFormat }) => {
  const sent = JSON.stringify(prompt);
  const has = (tag: string, text: string) => sent.includes(`<${tag}>\\n${text}`);

  const member = Object.entries(CHOICES).find(([, task]) => has("task", task))?.[0];
  if (member !== undefined) return { object: { member } };
  if (responseFormat?.type === "json") {
    const tasks = sent.includes(DAYS) ? [] : sent.includes(SIGHTS) ? [DAYS] : [SIGHTS, WEATHER];
    return { object: { tasks: tasks.map((task) => ({ task, member: null })) } };
  }

  if (has("your_task", SIGHTS)) return "The riverside and the Serralves museum.";
  if (has("your_task", DAYS)) return "Saturday: riverside. Sunday: museum.";
  if (!has("your_task", WEATHER))
    return "Walk the riverside in Saturday's sun, and see Serralves on rainy Sunday.";
  return prompt.at(-1)?.role === "tool"
    ? "Sun on Saturday, rain on Sunday."
    : { toolCalls: [{ toolName: "forecast", input: { city: "Porto" } }] };
});
