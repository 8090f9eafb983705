import { memoryStore, type StreamPart, unwrap } from "@funkai/agents";
import { presets } from "@funkai/agents/presets";
import { type MockCall, mockModel } from "@funkai/agents/testing";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { calling, failed, flow, simpleTool, succeeded } from "../../test/support.ts";

function setUp() {
  const calls: MockCall[] = [];
  /** Its models call the tool that the prompt names, and otherwise say who they are. */
  const local = (modelId: string) =>
    mockModel(
      (call) => {
        calls.push(call);
        if (modelId === "down") return new Error("Down");
        if (call.responseFormat?.type === "json") return { object: { grade: 7 } };
        const asked = (call.prompt.at(-1)!.content[0] as { text?: string }).text ?? "";
        return call.tools?.some(({ name }) => name === asked)
          ? calling(asked, { prompt: "Hi" })
          : `I am ${modelId}`;
      },
      { modelId },
    );
  const stores = { main: memoryStore(), spare: memoryStore() };
  const app = presets({
    providers: { local },
    models: { fast: "local/small", smart: "local/org/large", ready: local("object") },
    tools: { read: simpleTool(() => 1), grep: simpleTool(() => 2), bash: simpleTool(() => 3) },
    toolsets: { search: ["read", "grep"] },
    stores,
    agents: {
      coder: {
        model: "smart",
        system: "Code.",
        tools: ["search", "read", "bash"],
        agents: ["helper"],
        settings: { seed: 2 },
      },
      helper: { handoffs: ["coder"], store: "spare" },
      grader: { output: z.object({ grade: z.number() }) },
    },
    defaults: {
      agent: "coder",
      model: "fast",
      store: "main",
      tools: ["read"],
      settings: { seed: 1, temperature: 0 },
    },
  });
  return { app, calls, stores, offered: () => (calls.at(-1)!.tools ?? []).map(({ name }) => name) };
}

const prompt = "Hello";

test("an agent is made from its preset, on top of the defaults", async () => {
  const { app, calls, offered } = setUp();
  expect(await app.agent().generate({ prompt })).toMatchObject({
    agent: "coder",
    output: "I am org/large",
  });
  expect(offered()).toEqual(["read", "grep", "bash", "helper"]);
  expect(calls[0]).toMatchObject({ seed: 2, temperature: 0, prompt: [{ content: "Code." }, {}] });
  expect(await app.agent("grader").generate({ prompt })).toMatchObject({ output: { grade: 7 } });
  expect(offered()).toEqual(["read"]);
});

test("overrides win unless they are undefined, and a list of tools replaces the preset's", async () => {
  const { app, calls, offered } = setUp();
  const overrides = {
    model: undefined,
    system: "",
    tools: ["bash" as const],
    agents: [],
    settings: { seed: undefined, temperature: 1 },
  };
  expect(await app.agent("coder", overrides).generate({ prompt })).toMatchObject({
    output: "I am org/large",
  });
  expect([offered(), calls[0]]).toMatchObject([
    ["bash"],
    { seed: 2, temperature: 1, prompt: [{ role: "user" }] },
  ]);
  await app.agent("coder").generate({ prompt });
  expect(offered()).toHaveLength(4);
});

test("an agent can be given in place, and it nests", async () => {
  const { app } = setUp();
  const made = app.agent({ name: "own", model: "local/down" }, { fallback: ["ready"] });
  const outer = flow(
    async ({ $ }) => unwrap(await $.agent({ id: "a", agent: made, input: prompt })).output,
  );
  expect([made.name, await outer.generate({ input: 0 })]).toMatchObject([
    "own",
    { output: "I am object" },
  ]);
});

test("presets can name each other as subagents and handoffs", async () => {
  const { app } = setUp();
  const { trace } = await app.agent("coder").generate({ prompt: "helper" });
  expect(trace[1]).toMatchObject({ id: "helper", output: "I am small" });
  expect(await app.agent("helper").generate({ prompt: "coder" })).toMatchObject({ agent: "coder" });
});

test("prompt is one model call, with no tools and no stored run", async () => {
  const { app, calls, stores, offered } = setUp();
  expect(await app.prompt("read")).toMatchObject({ output: "I am small" });
  expect([calls.length, offered(), stores.main.snapshot().logs]).toEqual([1, [], []]);
  expect(await app.prompt(prompt, { output: z.object({ grade: z.number() }) })).toMatchObject({
    output: { grade: 7 },
  });
  expect(failed(await app.prompt(prompt, { signal: AbortSignal.abort() })).error.code).toBe(
    "ABORT_ERROR",
  );
});

test("onEvent streams a prompt, and a throw in it changes nothing", async () => {
  const texts: string[] = [];
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const onEvent = (part: StreamPart) => {
    if (part.type === "start") throw new Error("Oops");
    if (part.type === "text-delta") texts.push(part.text);
  };
  const result = await setUp().app.prompt(prompt, { model: "ready", onEvent });
  expect([succeeded(result).output, texts, warn.mock.calls.length]).toEqual([
    "I am object",
    ["I ", "am ", "object"],
    1,
  ]);
  warn.mockRestore();
});

test("a session goes to the store that is named, its preset's, or the default one", async () => {
  const { app } = setUp();
  const { session } = succeeded(
    await app.openSession(undefined, { id: "a", name: "First", model: "fast" }),
  );
  expect(await session.send(prompt)).toMatchObject({ agent: "coder", output: "I am small" });
  succeeded(await app.openSession("helper", { id: "b" }));
  succeeded(await app.openSession("helper", { id: "c", store: "main" }));
  expect(succeeded(await app.sessions().list()).sessions).toMatchObject([
    { id: "c" },
    { id: "a", name: "First", messageCount: 2 },
  ]);
  expect(succeeded(await app.sessions("spare").list()).sessions).toMatchObject([
    { id: "b", agent: "helper" },
  ]);
});

test("a wrong name at a call lists the right ones, as a result where there is one", async () => {
  const { app } = setUp();
  const error = {
    code: "CONFIG_ERROR",
    message: 'The presets have no model called "fats". They have: fast, smart, ready.',
  };
  expect(await app.prompt(prompt, { model: "fats" as never })).toMatchObject({
    ok: false,
    error,
    cost: { total: 0 },
  });
  expect(await app.openSession("coder", { model: "fats" as never })).toEqual({ ok: false, error });
  expect(() => app.agent("constructor" as never)).toThrow('no agent called "constructor"');
  expect(() => app.sessions("other" as never)).toThrow("They have: main, spare.");
});

test("without defaults, a call says what it lacks", async () => {
  const app = presets({});
  expect(failed(await app.prompt(prompt)).error.message).toContain("set `defaults.model`");
  expect(failed(await app.openSession()).error.message).toContain("Sessions need a store");
  const { session } = succeeded(
    await app.openSession(undefined, { persist: "off", model: mockModel(["Hi"]) }),
  );
  expect(await session.send(prompt)).toMatchObject({ output: "Hi" });
});

const tools = { read: simpleTool(() => {}) };

test.each([
  ['no provider called "openai"', { models: { fast: "openai/gpt-4.1" } }],
  ['no model called "fast"', { agents: { a: { fallback: ["fast"] } } }],
  ['no tool called "grep"', { tools, toolsets: { search: ["grep"] } }],
  ['no tool or toolset called "bash"', { tools, defaults: { tools: ["bash"] } }],
  ["both a tool and a toolset", { tools, toolsets: { read: ["read"] } }],
  ["`tools` must be a list", { tools, agents: { a: { tools } } }],
  ['no agent called "b"', { agents: { a: { agents: ["b"] } } }],
  ['no agent called "c"', { agents: { a: { handoffs: ["c"] } } }],
  ['no agent called "d"', { defaults: { agent: "d" } }],
  ['no store called "main"', { defaults: { store: "main" } }],
])("a mistake throws at once: %s", (message, config) => {
  expect(() => presets(config as never)).toThrow(message);
});

test("a preset whose name is no tool name can still be called", async () => {
  const model = mockModel([calling("code_reviewer", { prompt }), "Fine", "Done"]);
  const app = presets({
    agents: { lead: { agents: ["code-reviewer"] }, "code-reviewer": {} },
    defaults: { model },
  });
  expect((await app.agent("lead").generate({ prompt })).trace[1]).toMatchObject({ output: "Fine" });
});

test("presets whose names a model could not tell apart are refused, and a leading digit is not", async () => {
  const model = mockModel(["Hi"]);
  const app = presets({ agents: { "a-b": {}, a_b: {}, "2nd": {} }, defaults: { model } });
  for (const field of ["agents", "handoffs"])
    expect(() => app.agent({ [field]: ["a-b", "a_b"] })).toThrow('both "a-b" and "a_b" as "a_b"');
  succeeded(await app.agent({ agents: ["a-b", "2nd", "a-b"] }).generate({ prompt: "Hi" }));
  expect(model.calls[0]!.tools!.map(({ name }) => name)).toEqual(["a_b", "_2nd"]);
});
