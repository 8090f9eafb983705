import { appendFileSync, existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { agent, type FlowContext, flowAgent, type Runnable, tool, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

/** Tells the test which process ran what, through a file that outlives a kill. */
function note(what: string) {
  if (process.env.NOTES) appendFileSync(process.env.NOTES, `${process.pid} ${what}\n`);
}

/** Waits until the test makes the file. */
async function gate(name: string, signal?: AbortSignal) {
  while (!existsSync(`${process.env.NOTES}.${name}`)) await sleep(20, undefined, { signal });
}

export function flow<Input = number>(
  name: string,
  handler: (context: FlowContext<Input>) => unknown,
  config = {},
) {
  return flowAgent(
    { name, input: z.any() as z.ZodType<Input>, output: z.unknown(), ...config },
    handler,
  );
}

async function noted<Value>(
  $: FlowContext<unknown>["$"],
  id: string,
  work: (signal: AbortSignal) => Value,
) {
  const execute = ({ idempotencyKey, signal }: { idempotencyKey: string; signal: AbortSignal }) => {
    note(idempotencyKey);
    return work(signal);
  };
  return unwrap(await $.step({ id, execute }));
}

/** Gives 6n + 1, through nested, concurrent steps. Every twentieth run waits at the gate. */
export const sum = flow("sum", async ({ input: n, $ }) => {
  const parts = await $.map({
    id: "parts",
    input: [1, 2, 3],
    execute: ({ item, $: inner }) => noted(inner, "times", () => sleep(5 * item, item * n)),
  });
  await noted($, "gate", (signal) => (n % 20 === 0 ? gate("open", signal) : undefined));
  return noted($, "add", () => unwrap(parts).reduce((a, b) => a + b, 1));
});

export const refund = flow("refund", async ({ $ }) => {
  await noted($, "quote", () => 40);
  const schema = z.object({ amount: z.bigint(), on: z.date() });
  const answer = unwrap(await $.ask({ id: "approve", question: "Refund?", schema }));
  return noted($, "pay", () => answer);
});

export const nap = flow("nap", async ({ input: ms, $ }) => {
  const before = await noted($, "before", Date.now);
  await $.sleep({ id: "nap", ms });
  return (await noted($, "after", Date.now)) - before;
});

export const poison = flow("poison", async ({ $ }) => {
  await noted($, "fine", () => 1);
  await noted($, "fatal", () => process.kill(process.pid, "SIGKILL"));
});

const usage = { inputTokens: 100, outputTokens: 10 };
const pricing = { mock: { input: 1e-5, output: 1e-4 } };
export const CALL_USD = 0.002;

export const shout = agent({
  name: "shout",
  pricing,
  model: mockModel(({ prompt }) => {
    const [{ text }] = prompt[0]!.content as [{ text: string }];
    note(`shout ${text}`);
    return { text: text.toUpperCase(), usage, delayMs: 20 };
  }),
});

export const payer = agent({
  name: "payer",
  pricing,
  model: mockModel(({ prompt }) =>
    prompt.length === 1
      ? { toolCalls: [{ toolName: "pay", input: { usd: 5 } }], usage }
      : { text: JSON.stringify(prompt.at(-1)!.content), usage },
  ),
  tools: {
    pay: tool({
      description: "Pays",
      inputSchema: z.object({ usd: z.number() }),
      needsApproval: true,
      execute: ({ usd }) => `paid ${usd}`,
    }),
  },
});

export function fanOut(name: string, to: Runnable) {
  return flow<unknown[]>(name, async ({ input, $ }) => {
    const outputs = await $.map({
      id: "each",
      input: input as string[],
      execute: async ({ item, $: inner }) =>
        unwrap(
          await inner.agent({
            id: "call",
            agent: to as typeof shout,
            input: item,
            distribute: true,
          }),
        ).output,
    });
    return unwrap(outputs);
  });
}

export const shouts = fanOut("shouts", shout);
export const payers = fanOut("payers", payer);
