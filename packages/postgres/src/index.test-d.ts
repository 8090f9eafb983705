import { agent, flowAgent, type Pending, type Store } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { client, postgresStore, worker } from "@funkai/postgres";
import { expectTypeOf } from "vitest";
import { z } from "zod";

const store = postgresStore({ url: "" });
const queue = client({ store });
const chat = agent({ name: "chat", model: mockModel([]) });
const count = flowAgent(
  { name: "count", input: z.object({ text: z.string() }), output: z.number() },
  ({ input }) => input.text.length,
);

expectTypeOf(store).toExtend<Store>();
await worker({ store, agents: [chat, count] });
await queue.start(chat, { prompt: "Hi" });
await queue.start(count, { input: { text: "Hi" }, budget: { usd: 1 } });
// @ts-expect-error The input is checked.
await queue.start(count, { input: { text: 1 } });
// @ts-expect-error A flow with a schema takes no prompt.
await queue.start(count, { prompt: "Hi" });
// @ts-expect-error A context cannot be stored.
await queue.start(chat, { prompt: "Hi", context: {} });

const result = await queue.wait<typeof count>("id");
if (result.ok) expectTypeOf(result.output).toEqualTypeOf<number>();
else expectTypeOf(result.pending).toEqualTypeOf<Pending[]>();
