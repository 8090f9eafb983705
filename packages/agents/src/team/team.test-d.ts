import { agent, flowAgent, type Model, type OutputOf, unwrap } from "@funkai/agents";
import { inherit, team, user } from "@funkai/agents/team";
import { expectTypeOf } from "vitest";
import { z } from "zod";

declare const model: Model;
const scout = agent({ name: "scout", model: inherit });
const count = flowAgent(
  { name: "count", input: z.number(), output: z.number() },
  ({ input }) => input,
);
const base = { name: "trip", model, members: { scout, count } };

const plain = team(base);
expectTypeOf<OutputOf<typeof plain>>().toEqualTypeOf<string>();
await plain.generate({ messages: [user("Go")], model, budget: { usd: 1 } });

const typed = team({
  ...base,
  members: { scout, plain },
  output: z.object({ days: z.number() }),
  supervisor: ({ work }) => ({ tasks: work.length > 0 ? [] : [{ task: "Look" }] }),
  planner: ({ task }) => ({ member: task === "Look" ? "scout" : "plain" }),
  finalizer: ({ work }) => ({ days: work.length }),
  onFinish: ({ result }) => expectTypeOf(result.output).toEqualTypeOf<{ days: number }>(),
});
agent({ name: "lead", model, agents: { typed } });
flowAgent({ name: "outer" }, async ({ $ }) => {
  const { output } = unwrap(await $.agent({ id: "trip", agent: typed, input: "Go" }));
  expectTypeOf(output).toEqualTypeOf<{ days: number }>();
});

// @ts-expect-error There is no such member.
team({ ...base, planner: () => ({ member: "ghost" }) });
// @ts-expect-error Without an `output`, the answer is text.
team({ ...base, finalizer: () => 5 });
