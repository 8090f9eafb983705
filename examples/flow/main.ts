import { agent, flowAgent, formatTrace, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

// Put a provider's model here, such as openai("gpt-4.1").
const model = mockModel(({ prompt }) => ({
  object: { result: JSON.stringify(prompt.at(-1)).includes("charged") ? "billing" : "bug" },
}));

const sorter = agent({
  name: "sorter",
  model,
  system: "Sort the ticket.",
  output: z.enum(["billing", "bug"]),
});

const triage = flowAgent(
  { name: "triage", input: z.array(z.string()), output: z.record(z.string(), z.number()) },
  async ({ input, $ }) => {
    const queues = await $.map({
      id: "tickets",
      input,
      concurrency: 2,
      execute: async ({ item, $ }) =>
        unwrap(await $.agent({ id: "sort", agent: sorter, input: item })).output,
    });
    return unwrap(
      await $.reduce({
        id: "count",
        input: unwrap(queues),
        initial: { billing: 0, bug: 0 },
        execute: ({ item, accumulator }) => ({ ...accumulator, [item]: accumulator[item] + 1 }),
      }),
    );
  },
);

const result = await triage.generate({
  input: ["I was charged twice", "The app crashes", "Export is empty"],
});
console.log(result.ok ? result.output : result.error);
console.log(formatTrace(result.trace));
