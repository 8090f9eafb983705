import { agent, flowAgent, tool, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

export const MARKUP = `<script>document.title = "owned"</script><img src=x onerror="document.title = 'owned'">`;

export const context = { bank: "Acme" };

const pay = tool({
  description: "Pays a refund",
  inputSchema: z.object({ amount: z.number().max(100) }),
  needsApproval: true,
  execute: ({ amount }, given) => `${(given.context as typeof context).bank} paid ${amount}`,
});

/** Asks to pay, and then repeats what the tool gave. */
export const clerk = agent({
  name: "clerk",
  tools: { pay },
  model: mockModel(
    ({ prompt }) => {
      const last = prompt.at(-1);
      const usage = { inputTokens: 1000, outputTokens: 100 };
      return last?.role === "tool" && last.content[0]?.type === "tool-result"
        ? { text: `Done: ${(last.content[0].output as { value: string }).value}`, usage }
        : { toolCalls: [{ toolName: "pay", input: { amount: 40 } }], usage };
    },
    { modelId: "small" },
  ),
  pricing: { small: { input: 0.00001, output: 0.0001 } },
});

export const refund = flowAgent({ name: "refund", output: z.string() }, async ({ $ }) => {
  await $.step({ id: "read", execute: () => MARKUP });
  return unwrap(await $.agent({ id: "settle", agent: clerk, input: "Refund it" })).output;
});

const Plan = z.object({
  title: z.string().min(3).describe("Shown to the customer"),
  size: z.enum(["small", "large"]),
  seats: z.int(),
  urgent: z.boolean(),
  tags: z.array(z.string()),
  note: z.string().optional(),
  owner: z.string().nullable(),
});

export const survey = flowAgent({ name: "survey", output: z.unknown() }, async ({ $ }) => {
  const [plan, sure] = await Promise.all([
    $.ask({ id: "plan", question: "Which plan?", schema: Plan }),
    $.ask({ id: "sure", question: "Are you sure?", schema: z.boolean() }),
  ]);
  return { plan: unwrap(plan), sure: unwrap(sure) };
});

export const echo = flowAgent(
  { name: "echo", input: z.unknown(), output: z.unknown() },
  async ({ input }) => input,
);

/** Has `input` steps inside its map, and fails at the last. */
export const wide = flowAgent({ name: "wide", input: z.number() }, async ({ input, $ }) => {
  const items = Array.from({ length: input }, (_, index) => index);
  const execute = (item: number): string => {
    if (item === input - 1) throw new Error("The last one broke.");
    return `Item ${item}`;
  };
  unwrap(
    await $.map({
      id: "all",
      input: items,
      concurrency: 50,
      execute: async ({ item, $ }) =>
        unwrap(await $.step({ id: "one", execute: () => execute(item) })),
    }),
  );
});
