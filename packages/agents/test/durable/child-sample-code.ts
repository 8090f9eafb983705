// The code that wrote fixtures/format-1-children.json. Every later release must resume those runs
// with it, so neither this file nor that one may change.
import { agent, flowAgent, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { z } from "zod";

/** `ran` is told of each piece of work that really runs. */
export function childSampleCode(ran: (work: string) => void) {
  const usage = { inputTokens: 10, outputTokens: 0 };
  const writer = agent({
    name: "writer",
    model: mockModel(() => (ran("model"), { text: "Draft", usage })),
  });
  const chapter = flowAgent(
    { name: "chapter", input: z.string(), output: z.array(z.string()) },
    async ({ input, $ }) => {
      const draft = await $.agent({ id: "draft", agent: writer, input, distribute: true });
      if (input === "asking") await $.ask({ id: "sure", question: "Print it?" });
      const key = await $.step({
        id: "print",
        execute: ({ idempotencyKey }) => (ran(`print ${input}`), idempotencyKey),
      });
      return [unwrap(draft).output, unwrap(key)];
    },
  );
  const pricing = { mock: { input: 0.5, output: 0 } };
  const book = flowAgent(
    { name: "book", input: z.array(z.string()), output: z.unknown(), pricing },
    async ({ input, $ }) => {
      const chapters = await $.map({
        id: "chapters",
        input,
        execute: async ({ item, $: inner }) =>
          unwrap(await inner.agent({ id: "write", agent: chapter, input: item, distribute: true }))
            .output,
      });
      return unwrap(chapters);
    },
  );
  return { book, chapter, writer };
}
