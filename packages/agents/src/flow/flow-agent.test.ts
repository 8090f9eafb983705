import {
  agent,
  createFlowEngine,
  type CustomStep,
  err,
  flowAgent,
  formatTrace,
  isErr,
  isOk,
  ok,
  unwrap,
} from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  failed,
  flatten,
  flow,
  MODES,
  paths,
  recordingLogger,
  run,
  succeeded,
} from "../../test/support.ts";

const saying = (text: string) => agent({ name: "sayer", model: mockModel(() => text) });

describe.each(MODES)("%s", (mode) => {
  const doubling = flowAgent(
    {
      name: "double",
      input: z.object({ n: z.number() }),
      output: z.object({ twice: z.number().max(10) }),
    },
    ({ input }) => ({ twice: input.n * 2 }),
  );

  test("checks its input and its output", async () => {
    expect(succeeded(await run(mode, doubling, { input: { n: 2 } })).output).toEqual({ twice: 4 });
    expect(failed(await run(mode, doubling, { input: { n: "2" } })).error).toMatchObject({
      code: "VALIDATION_ERROR",
      message: expect.stringMatching(/input .* n:/),
    });
    expect(failed(await run(mode, doubling, { input: { n: 9 } })).error).toMatchObject({
      code: "VALIDATION_ERROR",
      message: expect.stringMatching(/output .* twice:/),
    });
  });

  test.each([{ n: 2 }, { prompt: "2" }])(
    "the bare fields %j get an error that shows the right form",
    async (fields) => {
      expect(failed(await run(mode, doubling, fields)).error).toMatchObject({
        code: "VALIDATION_ERROR",
        message: expect.stringContaining("generate({ input: {"),
      });
    },
  );

  test("a handler that throws fails the run, which keeps its trace and its cost", async () => {
    const result = await run(
      mode,
      flow(async ({ $ }) => {
        await $.agent({ id: "x", agent: saying("hi"), input: "Go" });
        throw new Error("boom");
      }),
      { input: 0 },
    );
    expect(failed(result)).toMatchObject({
      error: { code: "FLOW_AGENT_ERROR", message: "boom" },
      trace: [{ id: "x" }],
      cost: { unpriced: ["mock"] },
    });
  });

  test("without schemas it takes a prompt, and its output is its agents' text", async () => {
    const chat = flowAgent({ name: "chat" }, async ({ input, $ }) => {
      await $.each({
        id: "e",
        input: ["One", "Two"],
        execute: ({ item, $ }) => $.agent({ id: "x", agent: saying(item), input }),
      });
    });
    expect(succeeded(await run(mode, chat, { prompt: "Go" })).output).toBe("One\nTwo");
  });

  test("a nested flow joins the run, and the call's context reaches it", async () => {
    const inner = flow(({ $, context }) =>
      $.step({ id: "s", execute: () => context }).then(unwrap),
    );
    const outer = flow(
      async ({ $ }) => unwrap(await $.agent({ id: "in", agent: inner, input: 0 })).output,
    );
    const result = succeeded(await run(mode, outer, { input: 0, context: "ctx" }));
    expect([result.output, paths(result.trace)]).toEqual(["ctx", ["in", "in/s"]]);
  });
});

test("hooks fire in order: the step's, then the engine's, the flow's and the call's", async () => {
  const seen: string[] = [];
  const note = (name: string) => async (event: { step?: { id: string }; result?: unknown }) => {
    await new Promise(setImmediate);
    seen.push(event.step ? `${name} ${event.step.id} ${JSON.stringify(event.result)}` : name);
    throw new Error("ignored");
  };
  const hooks = (who: string) => ({
    onStart: note(`${who} start`),
    onFinish: note(`${who} finish`),
    onStepStart: note(`${who} >`),
    onStepFinish: note(`${who} <`),
  });
  const own = {
    onStart: note("own start"),
    onFinish: note("own finish"),
    onError: note("own error"),
  };
  const made = createFlowEngine(hooks("engine"))(
    { name: "f", logger: recordingLogger(), ...hooks("flow") },
    async ({ $ }) => {
      await $.step({ id: "good", ...own, execute: () => seen.push("work") && 1 });
      await $.agent({
        id: "bad",
        ...own,
        agent: agent({ name: "a", model: mockModel([]) }),
        input: "Go",
      });
    },
  );
  succeeded(await made.generate({ prompt: "Go", ...hooks("call") }));
  const each = (text: string) => ["engine", "flow", "call"].map((who) => `${who} ${text}`);
  expect(seen).toEqual([
    ...each("start"),
    "own start",
    ...each("> good undefined"),
    "work",
    "own finish",
    ...each("< good 1"),
    "own start",
    ...each("> bad undefined"),
    "own error",
    ...each("< bad undefined"),
    ...each("finish"),
  ]);
});

test("the trace is frozen, and the user's values in it are not", async () => {
  const value = { list: [1] };
  const { trace } = await flow(({ $ }) =>
    $.map({
      id: "m",
      input: [value],
      execute: ({ $ }) => $.step({ id: "s", execute: () => value }),
    }),
  ).generate({ input: 0 });
  expect([trace, trace[0]!.children, ...flatten(trace)].every(Object.isFrozen)).toBe(true);
  expect(trace[0]!.children![0]!.output).toBe(value);
  expect([value, value.list, trace[0]!.input].some(Object.isFrozen)).toBe(false);
});

test("messages show each operation as a call and its result, and are built only when read", async () => {
  const toJSON = vi.fn(() => "shown");
  const result = await flow(async ({ $ }) => {
    await $.step({ id: "load it", execute: () => ({ toJSON }) });
    await $.step({ id: "bad", execute: () => Promise.reject(new Error("boom")) });
    return 1n;
  }).generate({ input: { n: 1 } });
  expect(toJSON).not.toHaveBeenCalled();
  expect(result.messages).toMatchObject([
    { role: "user", content: '{"n":1}' },
    { role: "assistant", content: [{ type: "tool-call", toolName: "load_it" }] },
    { role: "tool", content: [{ output: { value: "shown" } }] },
    { role: "assistant" },
    { role: "tool", content: [{ output: { type: "error-text", value: "boom" } }] },
    { role: "assistant", content: '"1"' },
  ]);
  expect((await saying("ok").generate({ messages: result.messages })).ok).toBe(true);
});

test("formatTrace keeps a step on one line, whatever its error says", async () => {
  const { trace } = await flow(({ $ }) =>
    $.step({ id: "s", execute: () => Promise.reject(new Error("a\n\u001b[2Jb")) }),
  ).generate({ input: 0 });
  expect(formatTrace(trace)).toMatch(/^step s {2}\d+ ms · ✗ STEP_ERROR: a \[2Jb$/);
});

describe("createFlowEngine", () => {
  const engine = createFlowEngine({
    $: {
      twice: async ({ ctx, config }: CustomStep<{ id?: string; n: number }>) =>
        unwrap(await ctx.$.step({ id: "inner", execute: () => config.n * 2 })),
      broken: () => Promise.reject(new Error("boom")),
      sleep: ({ config }: CustomStep<number>) => `mine ${config}`,
    },
  });
  const config = { name: "f", input: z.unknown(), output: z.unknown() };

  test("a custom step works at any depth, is traced, and gives its bare value", async () => {
    const result = await engine(config, async ({ $ }) =>
      unwrap(await $.map({ id: "m", input: [4], execute: ({ item, $ }) => $.twice({ n: item }) })),
    ).generate({ input: 0 });
    expect(succeeded(result).output).toEqual([8]);
    expect(flatten(result.trace).map(({ type, path }) => `${type} ${path}`)).toEqual([
      "map m",
      "custom m[0]/twice",
      "step m[0]/twice/inner",
    ]);
  });

  test("it throws on failure, and wins over a later built-in", async () => {
    expect(
      failed(await engine(config, ({ $ }) => $.broken()).generate({ input: 0 })).error,
    ).toMatchObject({ code: "STEP_ERROR", message: "boom" });
    expect(
      succeeded(await engine(config, ({ $ }) => $.sleep(0)).generate({ input: 0 })).output,
    ).toBe("mine 0");
  });

  test.each(["step", "agent", "map", "each", "reduce", "while", "all", "race"])(
    "the name %s is refused",
    (name) => {
      expect(() => createFlowEngine({ $: { [name]: () => 1 } })).toThrow(`$.${name}\` is built in`);
    },
  );
});

test("the result helpers", () => {
  const cause = new Error("why");
  expect([ok({ a: 1 }), err("STEP_ERROR", "no", cause)]).toEqual([
    { ok: true, a: 1 },
    { ok: false, error: { code: "STEP_ERROR", message: "no", cause } },
  ]);
  expect([isOk(ok({})), isErr(ok({})), unwrap(ok({ value: 1 })).value]).toEqual([true, false, 1]);
  expect(() => unwrap(err("STEP_ERROR", "no", cause))).toThrow(
    expect.objectContaining({ code: "STEP_ERROR", message: "no", cause }),
  );
});

test("an observer follows every step under its parent, and cannot break the run", async () => {
  const seen: string[] = [];
  const observer = ({ type, id }: { type: string; id: string }, parent: object | undefined) => ({
    name: id,
    wrap: (work: () => unknown) => (parent ? JSON.parse("broken") : work()),
    end: () =>
      void seen.push(`${type} ${id} in ${(parent as { name?: string } | undefined)?.name}`),
  });
  const mapping = flow(({ $ }) =>
    $.map({
      id: "m",
      input: [0],
      execute: ({ $ }) => $.agent({ id: "x", agent: saying("hi"), input: "Go" }),
    }),
  );
  succeeded(await mapping.generate({ input: 0, observer, logger: recordingLogger() }));
  expect(seen).toEqual([
    "model model in sayer",
    "run sayer in x",
    "agent x in m",
    "map m in flow",
    "run flow in undefined",
  ]);
});

test("a flow's messages carry a chat on, and its text leaves out tries that were repeated", async () => {
  let tries = 0;
  const chat = flowAgent({ name: "chat" }, async ({ $, input }) => {
    await $.step({
      id: "s",
      retry: { attempts: 2 },
      async execute({ $ }) {
        await $.agent({ id: "x", agent: saying(`try ${++tries}`), input });
        if (tries === 1) throw new Error("rejected");
      },
    });
  });
  const messages = [
    { role: "user", content: "hi" },
    { role: "assistant", content: "hello" },
    { role: "user", content: "more" },
  ] as const;
  const result = succeeded(await chat.generate({ messages: [...messages] }));
  expect([result.output, result.messages.slice(0, 3)]).toEqual(["try 2", messages]);
});

test("unwrap says when an await is missing", async () => {
  const forgetful = flow(({ $ }) => unwrap($.step({ id: "s", execute: () => 1 }) as never));
  expect(failed(await forgetful.generate({ input: 0 })).error.message).toMatch(/unwrap\(await/);
});
