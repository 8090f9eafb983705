import { type AnyTool, type Model, type OutputOf, type Store, unwrap } from "@funkai/agents";
import { presets } from "@funkai/agents/presets";
import { expectTypeOf } from "vitest";
import { z } from "zod";

declare const openai: (id: string) => Model;
declare const read: AnyTool;
declare const main: Store;
const Grade = z.object({ grade: z.number() });

const app = presets({
  providers: { openai },
  models: { fast: "openai/gpt-4.1-mini", ready: openai("gpt-4.1") },
  tools: { read },
  toolsets: { search: ["read"] },
  stores: { main },
  agents: {
    coder: {
      model: "fast",
      tools: ["search", "read"],
      agents: ["grader"],
      system: ({ input }) => `${input.length}`,
    },
    grader: { model: "openai/o3", store: "main", output: Grade },
  },
  defaults: { agent: "grader", model: "ready", store: "main" },
});

const [coder, grader, fallback] = [app.agent("coder"), app.agent("grader"), app.agent()];
const [counter, own] = [
  app.agent("grader", { output: z.number() }),
  app.agent({ output: Grade }, { model: "fast" }),
];
expectTypeOf<OutputOf<typeof coder>>().toEqualTypeOf<string>();
expectTypeOf<OutputOf<typeof grader>>().toEqualTypeOf<{ grade: number }>();
expectTypeOf<OutputOf<typeof fallback>>().toEqualTypeOf<{ grade: number }>();
expectTypeOf<OutputOf<typeof counter>>().toEqualTypeOf<number>();
expectTypeOf<OutputOf<typeof own>>().toEqualTypeOf<{ grade: number }>();
expectTypeOf(unwrap(await app.prompt("Hi")).output).toEqualTypeOf<string>();
expectTypeOf(unwrap(await app.prompt("Hi", { output: Grade })).output).toEqualTypeOf<{
  grade: number;
}>();
const { session } = unwrap(await app.openSession("grader", { store: "main", mode: "open" }));
expectTypeOf(unwrap(await session.send("Hi")).output).toEqualTypeOf<{ grade: number }>();
const unnamed = presets({ agents: { grader: { output: Grade } } }).agent();
expectTypeOf<OutputOf<typeof unnamed>>().toEqualTypeOf<string>();

// Every unknown name is refused at a call,
// @ts-expect-error
app.agent("codr");
// @ts-expect-error
app.agent("coder", { tools: ["bash"] });
// @ts-expect-error
app.agent({ model: "slow" });
// @ts-expect-error
await app.prompt("Hi", { model: "google/gemini" });
// @ts-expect-error
await app.prompt("Hi", { tools: ["read"] });
// @ts-expect-error
await app.openSession("coder", { store: "spare" });
// @ts-expect-error
app.sessions("spare");

// and in the definition.
// @ts-expect-error
presets({ providers: { openai }, models: { fast: "opnai/gpt-4.1" } });
// @ts-expect-error
presets({ tools: { read }, toolsets: { search: ["grep"] } });
// @ts-expect-error
presets({ agents: { a: { model: "fast" } } });
// @ts-expect-error
presets({ tools: { read }, agents: { a: { tools: ["grep"] } } });
// @ts-expect-error
presets({ agents: { a: { agents: ["b"] } } });
// @ts-expect-error
presets({ agents: { a: { sytem: "A misspelt field", maxSteps: 1 } } });
// @ts-expect-error
presets({ agents: { a: {} }, defaults: { agent: "b" } });
// @ts-expect-error
presets({ stores: { main }, defaults: { store: "spare" } });
// @ts-expect-error
presets({ defaults: { model: "fast" } });
