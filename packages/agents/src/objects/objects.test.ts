import { agent, evolve, memoryStore, openSession, tool, unwrap } from "@funkai/agents";
import * as objects from "@funkai/agents/objects";
import { type MockCall, mockModel } from "@funkai/agents/testing";
import { tsImport } from "tsx/esm/api";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  calling,
  durable,
  failed,
  flow,
  MODES,
  paths,
  paused,
  resultsSent,
  run,
  simpleTool,
  succeeded,
} from "../../test/support.ts";

const { defineClasses }: typeof import("../../test/objects/classes.ts") = await tsImport(
  "../../test/objects/classes.ts",
  import.meta.url,
);
const { Shelf, Overriding, Doer, Unexposed, Clashing, withStatic } = defineClasses(objects);
const { Before, ObjectAgent, Tool } = objects;

const shown = (call: MockCall | undefined) =>
  resultsSent(call).map((result) => (result as { value: unknown }).value);

/** Answers "<tool> <text>" by calling that tool and repeating its result, and anything else in capitals. */
const obedient = () =>
  mockModel((call) => {
    const usage = { inputTokens: 1, outputTokens: 0 };
    const last = call.prompt.at(-1)!;
    if (last.role === "tool") return { text: String(shown(call).at(-1)), usage };
    const asked = (last.content[0] as { text: string }).text;
    const [name, ...rest] = asked.split(" ");
    return call.tools?.some((tool) => tool.name === name)
      ? { ...calling(name!, { text: rest.join(" ") }), usage }
      : { text: asked.toUpperCase(), usage };
  });

const asking = async (self: objects.ObjectAgent, prompt: string) =>
  unwrap(await self.generate({ prompt })).output;

describe.each(MODES)("%s", (mode) => {
  test("methods are tools, and state stays on its own instance", async () => {
    const [shelf, other] = [new Shelf({ model: obedient() }), new Shelf({ model: obedient() })];
    const say = async (to: object, prompt: string) =>
      succeeded(await run(mode, to, { prompt })).output;
    expect([await say(shelf, "add Emma"), await say(shelf, "add Ulysses")]).toEqual(["1", "2"]);
    expect(await say(shelf, "add Emma")).toContain('"Emma" is there already.');
    expect([await say(shelf, "count"), await say(other, "count")]).toEqual(["2", "0"]);
    expect(await say(shelf, "secrets")).toBe("[withheld]");
  });

  test("hooks run from the top down, with a subclass's around those of its base", async () => {
    const prompt = "echo_text x";
    expect(await run(mode, new Shelf({ model: obedient() }), { prompt })).toMatchObject({
      agent: "Shelf",
      output: "x b1 b2 base a1 a2",
    });
    expect(await run(mode, new Overriding({ model: obedient() }), { prompt })).toMatchObject({
      agent: "Overriding",
      output: "x b0 b1 b2 sub a1 a2 a3 a4",
    });
  });

  test("this.generate() in a tool joins the run that called the tool, when runs overlap", async () => {
    const allStarted = Promise.withResolvers<void>();
    let started = 0;
    const doer = new Doer(obedient(), async (self, text) => {
      if (++started === 3) allStarted.resolve();
      await allStarted.promise;
      return (await Promise.all(text.split("").map((letter) => asking(self, letter)))).join("");
    });
    const results = await Promise.all(
      ["a", "bc", "def"].map((text) => run(mode, doer, { prompt: `work ${text}` })),
    );
    expect(results.map((result) => [succeeded(result).output, result.usage.totalTokens])).toEqual([
      ["A", 3],
      ["BC", 4],
      ["DEF", 5],
    ]);
    expect(paths(results[0]!.trace)).toEqual([
      "model",
      "work",
      "work/doer",
      "work/doer/model",
      "model#2",
    ]);
  });

  test("a joined call pauses the run, and neither it nor a hook is paid for twice", async () => {
    const model = obedient();
    const joined = durable(new Doer(model, asking), mode, "work pay");
    expect(paused(await joined.start())).toMatchObject([{ id: "work/doer/pay#approval" }]);
    expect(await joined.resume({ "work/doer/pay#approval": true })).toMatchObject({
      output: "paid",
    });

    const hooked = durable(new Doer(model, asking), mode, "publish it");
    paused(await hooked.start());
    const result = succeeded(await hooked.resume({ "publish/sure": true }));
    expect([result.output, model.calls.length]).toEqual(["CHECK IT", 4 + 3]);
    expect(paths(result.trace)).toContain("publish/before/doer/model");
  });
});

test("a subclass can expose a method anew, which keeps its guards and leaves the base alone", async () => {
  const model = obedient();
  const shelf = new Overriding({ model });
  expect(await shelf.generate({ prompt: "shelve Emma" })).toMatchObject({ output: "-1" });
  expect(succeeded(await shelf.generate({ prompt: "shelve Emma" })).output).toContain("already");
  await new Shelf({ model }).generate({ prompt: "Hi" });
  expect([0, -1].map((at) => model.calls.at(at)!.tools!.map(({ name }) => name))).toEqual([
    ["shelve", "echo_text", "count", "secrets"],
    ["add", "echo_text", "count", "secrets"],
  ]);
  expect(shelf.echo({ text: "direct" })).toBe("direct sub");
});

test("a field that holds an agent is a subagent, from the next run on", async () => {
  const model = mockModel(["Alone", calling("helper", { prompt: "add Emma" }), "Done"]);
  const doer = new Doer(model, () => {});
  await doer.generate({ prompt: "Go" });
  doer.helper = new Shelf({ model: obedient() });
  const result = succeeded(await doer.generate({ prompt: "Go" }));
  expect(model.calls[0]!.tools!.map(({ name }) => name)).not.toContain("helper");
  expect(shown(model.calls[2])).toEqual(["1"]);
  expect(paths(result.trace)).toContain("helper/Shelf/add/before");
});

describe("a call inside a tool", () => {
  test("joins for another instance too, with its own overrides, and once under $.agent", async () => {
    const other = new Shelf({ model: mockModel([{ object: { result: 7 } }, "again"]) });
    const doer = new Doer(obedient(), async (_, prompt, { $ }) => {
      await other.generate({ prompt, output: z.number() });
      await $.agent({ id: "named", agent: other, input: prompt });
    });
    const { trace } = await doer.generate({ prompt: "work x" });
    expect(trace[1]!.children).toMatchObject([
      { path: "work/Shelf", output: 7 },
      { path: "work/named", output: "again", children: [{ type: "model" }] },
    ]);
  });

  test("obeys the run's budget", async () => {
    const model = obedient();
    const result = await new Doer(model, asking).generate({
      prompt: "work x",
      budget: { tokens: 1 },
    });
    expect([failed(result).error.code, model.calls.length]).toEqual(["BUDGET_ERROR", 1]);
  });

  test("gives a failure as a result, live and replayed", async () => {
    const seen: unknown[] = [];
    const doer = new Doer(obedient(), async (self, _, { $ }) => {
      seen.push(await self.generate({ prompt: "x", model: mockModel([new Error("Down")]) }));
      await $.ask({ id: "go", question: "Go on?" });
    });
    const stored = durable(doer, "generate", "work x");
    paused(await stored.start());
    succeeded(await stored.resume({ "work/go": true }));
    const failure = {
      ok: false,
      error: { code: "AGENT_ERROR" },
      pending: [],
      usage: { totalTokens: 0 },
    };
    expect(seen).toMatchObject([failure, failure]);
  });

  test("is a run of its own when it has a runId, or comes after the tool has returned", async () => {
    const returned = Promise.withResolvers<void>();
    let late: Promise<string> | undefined;
    const doer = new Doer(obedient(), async (self) => {
      late = returned.promise.then(() => asking(self, "late"));
      return (await self.generate({ prompt: "x", runId: "own" })).runId;
    });
    const result = await doer.generate({ prompt: "work x" });
    returned.resolve();
    expect(result).toMatchObject({ output: "own", usage: { totalTokens: 2 } });
    expect(await late).toBe("LATE");
  });

  test("joins from the tools of the config, so a class needs no decorators", async () => {
    class Plain extends ObjectAgent {
      #word = "inner";
      constructor() {
        super({
          model: obedient(),
          tools: () => ({ work: simpleTool(() => asking(this, this.#word)) }),
        });
      }
    }
    expect(await new Plain().generate({ prompt: "work" })).toMatchObject({
      output: "INNER",
      usage: { totalTokens: 3 },
    });
  });

  test("joins from a generator among those tools, also after it has yielded", async () => {
    const work = tool({
      description: "Works",
      inputSchema: z.object({}),
      async *execute(): AsyncIterable<unknown> {
        yield await asking(plain, "first");
        yield await asking(plain, "second");
      },
    });
    const plain = new ObjectAgent({ name: "plain", model: obedient(), tools: { work } });
    expect(await plain.generate({ prompt: "work" })).toMatchObject({
      output: "SECOND",
      usage: { totalTokens: 4 },
    });
  });
});

test("an instance works in a flow, in a session with handoffs, under evolve and as a function", async () => {
  const shelf = new Shelf({ model: obedient() });
  const lending = flow(
    async ({ $ }) => unwrap(await $.agent({ id: "a", agent: shelf, input: "add a" })).output,
  );
  expect(await lending.generate({ input: 0 })).toMatchObject({ output: "1" });
  expect(await evolve(shelf, { name: "b" }).generate({ prompt: "add b" })).toMatchObject({
    agent: "b",
    output: "2",
  });
  expect(await shelf.fn()({ prompt: "count" })).toMatchObject({ output: "2" });

  const back = agent({ name: "back", model: obedient() });
  const front = new Shelf({ model: mockModel([calling("back")]), handoffs: { back } });
  const { session } = succeeded(await openSession(front, { store: memoryStore() }));
  await session.send("one");
  expect(await session.send("two")).toMatchObject({ agent: "back", output: "TWO" });
});

test("mistakes are named", async () => {
  const model = obedient();
  const errorOf = async (instance: objects.ObjectAgent) =>
    failed(await instance.generate({ prompt: "Go" })).error;
  expect(await errorOf(new Unexposed({ model }))).toMatchObject({
    code: "CONFIG_ERROR",
    message: expect.stringContaining('"forgotten" has `@Before` or `@After`, but no `@Tool`'),
  });
  expect((await errorOf(new Clashing({ model }))).message).toContain('exposed as "add"');
  expect(failed(await new Shelf({ model }).generate(undefined as never)).error.code).toBe(
    "VALIDATION_ERROR",
  );
  expect(withStatic).toThrow('instance method, which "find" is not');
  expect(() => new Shelf(undefined as never)).toThrow('The `model` of "Shelf"');
  expect(() => Tool({ description: "No schema" } as never)).toThrow("needs an `inputSchema`");
  expect(() => Before(undefined as never)).toThrow("takes a function");
  expect(() => Before(() => {})(() => {}, "legacy" as never)).toThrow("experimentalDecorators");
});
