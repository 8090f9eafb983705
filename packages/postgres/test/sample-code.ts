// The code that wrote fixtures/format-1.sql. Every later release must finish those runs with it,
// so neither this file nor that one may change.
import { agent, flowAgent, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

/** `ran` is told of each piece of work that really runs, and is awaited. */
export function sampleCode(ran: (work: string) => unknown) {
  const chat = agent({ name: "chat", model: mockModel(({ prompt }) => `${prompt.length}\0`) });
  const order = flowAgent(
    { name: "order", input: z.string(), output: z.unknown() },
    async ({ input, $ }) => {
      const step = (id: string) =>
        $.step({ id, execute: async () => void (await ran(`${id} ${input}`)) });
      await step("pack");
      if (input === "sleeping") await $.sleep({ id: "rest", ms: 11_000 });
      const asked = input.startsWith("asking")
        ? unwrap(await $.ask({ id: "when\0", question: "When?", schema: z.date() }))
        : undefined;
      await step("ship");
      return asked ?? input;
    },
  );
  const batch = flowAgent(
    { name: "batch", input: z.array(z.string()), output: z.unknown() },
    async ({ input, $ }) => {
      const orders = await $.map({
        id: "orders",
        input,
        execute: async ({ item, $: inner }) =>
          unwrap(await inner.agent({ id: "order", agent: order, input: item, distribute: true }))
            .output,
      });
      return unwrap(orders);
    },
  );
  return { batch, chat, order };
}
