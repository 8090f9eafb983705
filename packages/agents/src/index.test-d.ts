import {
  type Agent,
  agent,
  createFlowEngine,
  type CustomStep,
  evolve,
  flowAgent,
  type InputOf,
  isOk,
  memoryStore,
  type Model,
  openSession,
  Output,
  type OutputOf,
  type Prompt,
  type Runnable,
  tool,
  type ToolContext,
  unwrap,
} from "@funkai/agents";
import { tool as sdkTool, type ToolSet } from "ai";
import { expectTypeOf } from "vitest";
import { z } from "zod";

declare const model: Model;
declare const mcpTools: ToolSet;
const Trip = z.object({ city: z.string(), days: z.number().default(2) });
type TripIn = { city: string; days?: number | undefined };
type TripOut = { city: string; days: number };

// An agent's input: as given at the call, as parsed everywhere inside.
const plain = agent({
  name: "plain",
  model,
  system: ({ input }) => (expectTypeOf(input).toEqualTypeOf<Prompt>(), ""),
});
const typed = agent({
  name: "typed",
  model: ({ input }) => (expectTypeOf(input).toEqualTypeOf<TripOut>(), model),
  input: Trip,
  prompt: ({ input }) => (expectTypeOf(input).toEqualTypeOf<TripOut>(), input.city),
  output: z.object({ plan: z.string() }),
  onFinish: ({ result }) => expectTypeOf(result.output).toEqualTypeOf<{ plan: string }>(),
});
expectTypeOf<InputOf<typeof typed>>().toEqualTypeOf<TripIn>();
expectTypeOf<InputOf<typeof plain>>().toEqualTypeOf<Prompt>();
void typed.generate({
  input: { city: "Porto" },
  system: ({ input }) => `${input.days.toFixed()} days`,
});
void typed.generate({ messages: [] });
// @ts-expect-error A wrong field.
void typed.generate({ input: { town: "Porto" } });
// @ts-expect-error Only one of the three.
void plain.generate({ prompt: "a", messages: [] });
// @ts-expect-error One of the three.
void plain.generate({});
// @ts-expect-error `input` needs `prompt`.
agent({ name: "a", model, input: Trip });
// @ts-expect-error `prompt` needs `input`.
agent({ name: "a", model, prompt: () => "" });
// @ts-expect-error A model is an object.
agent({ name: "a", model: "openai/gpt-4.1" });

// Its output.
expectTypeOf<OutputOf<typeof plain>>().toEqualTypeOf<string>();
expectTypeOf(unwrap(await typed.fn()({ input: { city: "" } })).output).toEqualTypeOf<{
  plan: string;
}>();
expectTypeOf(
  unwrap(await plain.generate({ prompt: "", output: z.array(z.number()) })).output,
).toEqualTypeOf<number[]>();
expectTypeOf(
  unwrap(await plain.generate({ prompt: "", output: Output.object({ schema: Trip }) })).output,
).toEqualTypeOf<TripOut>();
expectTypeOf(
  unwrap(await plain.generate({ prompt: "", output: Output.array({ element: Trip }) })).output,
).toEqualTypeOf<TripOut[]>();
const judge = agent({ name: "judge", model, output: Output.choice({ options: ["yes", "no"] }) });
expectTypeOf<OutputOf<typeof judge>>().toEqualTypeOf<"yes" | "no">();
expectTypeOf(unwrap(await typed.stream({ prompt: "" })).output).toEqualTypeOf<
  Promise<{ plan: string }>
>();
const result = await plain.generate({ prompt: "" });
expectTypeOf(result.cost.total).toBeNumber();
// @ts-expect-error There is no output before `ok` is checked.
void result.output;
if (isOk(result)) expectTypeOf(result.output).toBeString();

// Tools.
const weather = tool({
  description: "",
  inputSchema: Trip,
  needsApproval: (input) => input.days > 1,
  execute: async (input, { context }: ToolContext<{ user: string }>) => ({
    sun: input.days,
    for: context.user,
  }),
  toModelOutput: ({ output }) => ({ type: "text", value: output.sun.toFixed() }),
});
// @ts-expect-error The result does not fit `outputSchema`.
tool({ description: "", inputSchema: Trip, outputSchema: z.number(), execute: () => "text" });
agent({
  name: "a",
  model,
  tools: { weather, _v2: weather, sdk: sdkTool({ inputSchema: Trip, execute: () => 1 }) },
});
agent({ name: "a", model, tools: mcpTools });
agent({ name: "a", model, tools: { ...mcpTools, weather } });
agent({
  name: "a",
  model,
  input: Trip,
  prompt: () => "",
  tools: ({ input }) => (input.days > 1 ? { weather } : mcpTools),
});
// @ts-expect-error A dash.
agent({ name: "a", model, tools: { "get-weather": weather } });
// @ts-expect-error A leading digit.
agent({ name: "a", model, agents: { "2nd": plain } });

// Thirty tools and three levels of subagents.
const [t, u] = [weather, tool({ description: "", inputSchema: z.object({}), execute: () => 1 })];
const tools = {
  t0: t,
  t1: u,
  t2: t,
  t3: u,
  t4: t,
  t5: u,
  t6: t,
  t7: u,
  t8: t,
  t9: u,
  t10: t,
  t11: u,
  t12: t,
  t13: u,
  t14: t,
  t15: u,
  t16: t,
  t17: u,
  t18: t,
  t19: u,
  t20: t,
  t21: u,
  t22: t,
  t23: u,
  t24: t,
  t25: u,
  t26: t,
  t27: u,
  t28: t,
  a_name_that_is_just_as_long_as_any_provider_lets_a_tool_name_be_: u,
};
const third = agent({ name: "third", model, tools, agents: { typed, plain } });
const second = agent({ name: "second", model, tools, agents: { third }, output: Trip });
const first = agent({
  name: "first",
  model,
  tools,
  agents: { second },
  input: Trip,
  prompt: () => "",
  output: z.array(Trip),
});
expectTypeOf(unwrap(await first.generate({ input: { city: "" } })).output).toEqualTypeOf<
  TripOut[]
>();

// Handoffs, also in a circle.
const ping = agent({
  name: "ping",
  model,
  handoffs: { pong: () => pong, typed, judge: { agent: judge, history: (all) => all.slice(-1) } },
});
const pong = agent({ name: "pong", model, handoffs: { ping } });
expectTypeOf<OutputOf<typeof ping>>().toEqualTypeOf<string | { plan: string }>();

// Flows and `$`.
const trip = flowAgent(
  { name: "trip", input: Trip, output: z.array(z.string()), agents: { typed } },
  async ({ input, $, agents }) => {
    expectTypeOf(input).toEqualTypeOf<TripOut>();
    expectTypeOf(
      unwrap(
        await $.step({
          id: "",
          execute: async () => 1,
          onFinish: ({ result }) => result.toFixed(),
        }),
      ),
    ).toEqualTypeOf<number>();
    expectTypeOf(
      unwrap(await $.agent({ id: "", agent: agents.typed, input })).output,
    ).toEqualTypeOf<{ plan: string }>();
    expectTypeOf(
      unwrap(
        await $.agent({ id: "", agent: plain, input: "", config: { output: Trip, maxSteps: 1 } }),
      ).output,
    ).toEqualTypeOf<TripOut>();
    // @ts-expect-error The agent's input is typed.
    void $.agent({ id: "", agent: typed, input: "Porto" });
    expectTypeOf(
      unwrap(
        await $.reduce({
          id: "",
          input: ["a"],
          initial: 0,
          execute: ({ item, accumulator }) => accumulator + item.length,
        }),
      ),
    ).toEqualTypeOf<number>();
    expectTypeOf(
      unwrap(
        await $.while({
          id: "",
          execute: ({ index }) => index,
          condition: ({ value = 0 }) => value < 1,
        }),
      ),
    ).toEqualTypeOf<number | undefined>();
    expectTypeOf(
      unwrap(
        await $.while({
          id: "",
          condition: ({ index }) => index < 1,
          execute: ({ index }) => index,
        }),
      ),
    ).toEqualTypeOf<number | undefined>();
    expectTypeOf(
      unwrap(
        await $.all({
          id: "",
          entries: [async () => Math.random(), (signal) => Promise.resolve(signal.aborted)],
        }),
      ),
    ).toEqualTypeOf<[number, boolean]>();
    expectTypeOf(
      unwrap(
        await $.race({
          id: "",
          entries: [
            async () => Math.random(),
            async (_, $) => unwrap(await $.step({ id: "", execute: () => input.city })),
          ],
        }),
      ),
    ).toEqualTypeOf<number | string>();
    expectTypeOf(
      unwrap(await $.ask({ id: "", question: "", schema: z.boolean() })),
    ).toEqualTypeOf<boolean>();
    expectTypeOf(unwrap(await $.ask({ id: "", question: "" }))).toBeUnknown();
    return unwrap(await $.map({ id: "", input: [1], execute: async ({ item }) => item.toFixed() }));
  },
);
expectTypeOf(unwrap(await trip.generate({ input: { city: "" } })).output).toEqualTypeOf<string[]>();
// @ts-expect-error The fields go under `input`.
void trip.generate({ city: "Porto" });
// @ts-expect-error The handler's value does not fit `output`.
flowAgent({ name: "f", input: Trip, output: z.number() }, () => "text");
flowAgent({ name: "f", input: Trip, output: z.object({ kind: z.enum(["a", "b"]) }) }, async () => ({
  kind: "a",
}));
const chat = flowAgent(
  { name: "chat" },
  async ({ $, input }) => void (await $.agent({ id: "", agent: plain, input })),
);
expectTypeOf(unwrap(await chat.generate({ prompt: "" })).output).toBeString();
expectTypeOf([plain, typed, trip, chat]).toExtend<Runnable[]>();
expectTypeOf([plain, chat]).toExtend<Runnable<Prompt, string>[]>();

// Engines.
const engine = createFlowEngine({
  $: {
    twice: async ({ config }: CustomStep<{ n: number }>) => config.n * 2,
    now: () => new Date(),
  },
});
const custom = engine({ name: "f", input: Trip }, async ({ $ }) => {
  await $.map({
    id: "",
    input: [1],
    execute: ({ item, $ }) => expectTypeOf($.twice({ n: item })).toEqualTypeOf<Promise<number>>(),
  });
  expectTypeOf(await $.now()).toEqualTypeOf<Date>();
  // @ts-expect-error Its config is typed.
  await $.twice({ n: "1" });
});
// @ts-expect-error A built-in name.
createFlowEngine({ $: { map: () => 1 } });

// evolve and sessions keep types.
const kept = evolve(typed, { system: ({ input }) => input.city });
expectTypeOf<[InputOf<typeof kept>, OutputOf<typeof kept>]>().toEqualTypeOf<
  [TripIn, { plan: string }]
>();
const changed = evolve(typed, (config) => ({ name: `${config.name}2`, output: z.number() }));
expectTypeOf<OutputOf<typeof changed>>().toEqualTypeOf<number>();
const other = evolve(trip, { agents: { plain } }, ({ input, agents }) => [
  input.city,
  agents.plain.name,
  agents.typed.name,
]);
expectTypeOf<OutputOf<typeof other>>().toEqualTypeOf<string[]>();
evolve(custom, {}, async ({ $ }) => void (await $.twice({ n: 1 })));
const { session } = unwrap(await openSession(typed, { store: memoryStore() }));
expectTypeOf(unwrap(await session.send({ city: "" })).output).toEqualTypeOf<{ plan: string }>();

// A value that is known only as a `Runnable` of some input still nests.
declare const anyRunnable: Runnable<Prompt, string>;
agent({ name: "parent", model, agents: { anyRunnable } });
expectTypeOf<Runnable<TripIn, number>>().toExtend<Runnable>();
expectTypeOf<Runnable<TripIn, number>>().not.toExtend<Runnable<Prompt>>();

// Tools and subagents may depend on a condition.
declare const flag: boolean;
agent({
  name: "a",
  model,
  tools: () => (flag ? { weather, t } : { weather }),
  agents: { plain, ...(flag && { typed }) },
});

// Generic code infers from an agent, and lists of them have a type.
declare function wrap<I, O>(runnable: Runnable<I, O>): Runnable<I, O>;
expectTypeOf(wrap(typed)).toEqualTypeOf<Runnable<TripIn, { plan: string }>>();
[plain, typed] satisfies Agent[];

// A custom operation needs no annotation.
createFlowEngine({ $: { stopped: async ({ ctx }) => ctx.signal.aborted } })(
  { name: "f" },
  async ({ $ }) => {
    expectTypeOf(await $.stopped()).toBeBoolean();
  },
);
