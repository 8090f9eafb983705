import {
  agent,
  collectUsages,
  flowAgent,
  memoryStore,
  openSession,
  runs,
  unwrap,
  usageByAgent,
} from "@funkai/agents";
import { assistant, inherit, team, teamState, user } from "@funkai/agents/team";
import { mockModel } from "@funkai/agents/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  calling,
  durable,
  failed,
  flow,
  MODES,
  never,
  paused,
  recordingLogger,
  resultsSent,
  run,
  succeeded,
} from "../../test/support.ts";
import { inProcesses, stepThrough, STORE_FILES } from "../../test/team/processes.ts";
import { isStrict, leading, scripted, textsOf } from "../../test/team/scripts.ts";
import { create } from "../../test/team/trip.ts";

const taskIn = (asked: string) => /<your_task>\n(.*)/.exec(asked)![1]!;
const worker = (name: string, model = scripted(({ asked }) => `${name} did ${taskIn(asked)}`)) =>
  agent({ name, description: `Works as ${name}`, model });
const members = { scout: worker("scout"), planner: worker("planner") };
const prompt = "Plan two days in Porto";
const TRIP = "Answer: found hotels + booking 1 + found sights";

describe.each(MODES)("%s", (mode) => {
  test("the planner gives each task to a member, and later tasks see earlier results", async () => {
    const model = leading([["scout it"], ["planner days"]]);
    const planning = scripted(() => "a plan");
    const trip = team({
      name: "trip",
      model,
      knowledge: "No cars",
      members: { ...members, planner: worker("planner", planning) },
    });
    expect(await run(mode, trip, { prompt })).toMatchObject({
      agent: "trip",
      output: "Answer: scout did scout it + a plan",
    });
    expect(textsOf(model.calls[1]!, "user")[0]).toContain(
      "- scout: Works as scout\n- planner: Works as planner",
    );
    // Stored runs hold this text, and resume only while it stays the same.
    expect(textsOf(planning.calls[0]!, "user")).toEqual([
      `<knowledge>\nNo cars\n</knowledge>\n\n<goal>\n${prompt}\n</goal>\n\n` +
        '<work_so_far>\n<task member="scout">\nscout it\n<result>\nscout did scout it\n</result>\n</task>\n</work_so_far>\n\n' +
        "<your_task>\nplanner days\n</your_task>",
    ]);
    const formats = model.calls.flatMap(({ responseFormat }) =>
      responseFormat?.type === "json" ? [responseFormat.schema] : [],
    );
    expect(formats.map((schema) => isStrict(schema))).toEqual([true, true, true, true, true]);
  });

  test("the tasks of a round run side by side, and keep their order whichever ends first", async () => {
    const secondEnded = Promise.withResolvers<void>();
    const slow = worker(
      "slow",
      scripted(() => secondEnded.promise.then(() => "first")),
    );
    const trip = team({
      name: "trip",
      model: leading([["slow: a", "scout: b"]]),
      members: { slow, ...members },
    });
    const onStepFinish = ({ step }: { step: { id: string } }) =>
      step.id === "scout" && secondEnded.resolve();
    expect(await run(mode, trip, { prompt, onStepFinish })).toMatchObject({
      output: "Answer: first + scout did b",
    });
  });

  test("a member that fails is reported to the supervisor, and stops no other", async () => {
    const broken = worker("broken", mockModel([new Error("No luck")]));
    const model = leading([["broken: a", "scout: b"], ["scout: a"]]);
    const result = succeeded(
      await run(mode, team({ name: "trip", model, members: { broken, ...members } }), { prompt }),
    );
    expect(textsOf(model.calls[1]!, "user")[0]).toMatch(/<failure>\n.*No luck/);
    expect(teamState(result.trace)!.children).toMatchObject([
      { agent: "broken", status: "failed", error: expect.stringContaining("No luck") },
      { agent: "scout", status: "finished" },
      { agent: "scout", status: "finished", messages: [user("a"), assistant("scout did a")] },
    ]);
  });

  test("the finalizer answers from the work so far at the limit", async () => {
    const model = leading([["scout: a"], ["scout: b"], ["scout: c"]]);
    const logger = recordingLogger();
    const result = await run(
      mode,
      team({ name: "trip", model, members, maxIterations: 2, logger }),
      { prompt },
    );
    expect(result).toMatchObject({ output: "Answer: scout did a + scout did b" });
    expect(textsOf(model.calls.at(-1)!, "user")[0]).toContain("ran out of rounds");
    expect(logger.lines.filter(({ level }) => level === "warn")).toHaveLength(1);
  });

  test("a structured answer is parsed once", async () => {
    const model = mockModel([{ object: { tasks: [] } }, { object: { days: 2 } }]);
    const output = z.object({ days: z.number().transform((days) => days * 24) });
    expect(
      await run(mode, team({ name: "trip", model, members, output }), { prompt }),
    ).toMatchObject({ output: { days: 48 } });
  });
});

test("a supervisor that never stops gets twenty rounds", async () => {
  const supervisor = () => ({ tasks: [{ task: "more", member: "scout" }] });
  const trip = team({
    name: "trip",
    model: mockModel([]),
    members,
    supervisor,
    finalizer: ({ work, reachedLimit }) => `${work.length} ${reachedLimit}`,
  });
  expect(await trip.generate({ prompt, logger: recordingLogger() })).toMatchObject({
    output: "20 true",
  });
});

test("a member that the supervisor invents is left to the planner, whose own invention fails that task", async () => {
  const model = leading([["ghost: scout it", "constructor: toString it"]]);
  const result = succeeded(await team({ name: "trip", model, members }).generate({ prompt }));
  expect(result.output).toMatch(
    /^Answer: scout did scout it \+ .*expected one of "scout"\|"planner"/,
  );
  expect(teamState(result.trace)!.children[1]).toMatchObject({
    agent: "team:planner",
    status: "failed",
  });
});

test("concurrency holds tasks back", async () => {
  let [running, most] = [0, 0];
  const counting = scripted(async () => {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    return String(running--);
  });
  const trip = team({
    name: "trip",
    model: leading([["a", "b", "c"]]),
    members: { only: worker("only", counting) },
    concurrency: 1,
  });
  succeeded(await trip.generate({ prompt }));
  expect([most, counting.calls.length]).toEqual([1, 3]);
});

describe("a replaced role", () => {
  const unused = mockModel([]);

  test("can be an agent, which is told the shape of its answer", async () => {
    const supervisor = agent({
      name: "boss",
      model: mockModel([
        { object: { tasks: [{ task: "a", member: "scout" }] } },
        { object: { tasks: [] } },
      ]),
    });
    const planner = agent({
      name: "router",
      model: mockModel([{ object: { member: "planner" } }]),
    });
    const finalizer = agent({ name: "writer", model: leading([]), output: z.number() });
    const result = await team({
      name: "trip",
      model: unused,
      members,
      supervisor,
      planner,
      finalizer,
    }).generate({ prompt });
    expect(result).toMatchObject({ output: "Answer: planner did a" });
  });

  test("can be a function, which may ask a person and does not run again on resume", async () => {
    const seen: unknown[] = [];
    const trip = team({
      name: "trip",
      model: unused,
      members,
      supervisor({ iteration, goal }) {
        seen.push(iteration);
        return { tasks: iteration === 0 ? [{ task: goal, member: "scout" }] : [] };
      },
      planner: async ({ $, suggested }) =>
        unwrap(
          await $.ask({
            id: "who",
            question: `${suggested}?`,
            schema: z.object({ member: z.enum(["scout", "planner"]) }),
          }),
        ),
      finalizer: ({ work, reachedLimit, context }) => JSON.stringify([work, reachedLimit, context]),
    });
    const stored = durable(trip, "generate", "Go");
    const [pending] = paused(await stored.start());
    const result = succeeded(
      await stored.resume({ [pending!.id]: { member: "planner" } }, { context: 7 }),
    );
    expect([pending!.question, seen]).toEqual(["scout?", [0, 1]]);
    expect(JSON.parse(result.output as string)).toEqual([
      [{ task: "Go", member: "planner", ok: true, output: "planner did Go" }],
      false,
      7,
    ]);
  });

  test("can be a flow, and a wrong answer names the role", async () => {
    const supervisor = flowAgent({ name: "boss", output: z.unknown() }, () => ({ tasks: "none" }));
    const result = failed(
      await team({ name: "trip", model: unused, members, supervisor }).generate({ prompt }),
    );
    expect(result.error).toMatchObject({
      code: "VALIDATION_ERROR",
      message: expect.stringContaining('"trip:supervisor" is invalid: tasks'),
    });
    expect(teamState(result.trace)).toMatchObject({ status: "failed", children: [] });
  });
});

test("a member's own model wins, and `inherit` takes the team's, also from a call and through teams", async () => {
  const supervisor = ({
    iteration,
    members,
  }: {
    iteration: number;
    members: { name: string }[];
  }) => ({
    tasks: iteration > 0 ? [] : members.map(({ name }) => ({ task: "x", member: name })),
  });
  const roles = {
    supervisor,
    finalizer: ({ work }: { work: object[] }) =>
      work.map((each) => (each as { output: string }).output).join(),
  };
  const heir = agent({ name: "heir", model: inherit });
  const inner = team({ name: "inner", model: inherit, members: { heir }, ...roles });
  const own = worker(
    "own",
    scripted(() => "own"),
  );
  const outer = team({
    name: "outer",
    model: scripted(() => "team's"),
    members: { own, heir, inner },
    ...roles,
  });
  const result = succeeded(await outer.generate({ prompt }));
  expect(result.output).toBe("own,team's,team's");
  expect(teamState(result.trace)!.children[2]).toMatchObject({
    agent: "inner",
    children: [{ agent: "heir" }],
  });
  expect(await outer.generate({ prompt, model: scripted(() => "call's") })).toMatchObject({
    output: "own,call's,call's",
  });
  expect(failed(await inner.generate({ prompt })).error).toMatchObject({
    code: "CONFIG_ERROR",
    message: expect.stringContaining("outside a team"),
  });
});

test("a member with an input schema is given fields, and its output is shown as JSON", async () => {
  const convert = flowAgent(
    {
      name: "convert",
      input: z.object({ euros: z.number().transform((euros) => euros * 100) }),
      output: z.unknown(),
    },
    ({ input }) => new Map([["cents", BigInt(input.euros)]]),
  );
  const model = mockModel([
    { object: { tasks: [{ task: "Convert 2", member: null }] } },
    calling("final_answer", { euros: 2 }),
    { object: { tasks: [] } },
    "Done",
  ]);
  succeeded(await team({ name: "trip", model, members: { convert } }).generate({ prompt }));
  expect(textsOf(model.calls[3]!, "user")[0]).toContain('[["cents","200"]]');
});

test("the user's files reach the members", async () => {
  const looking = scripted(() => "seen");
  const photo = { type: "file", mediaType: "image/png", data: new Uint8Array([1]) } as const;
  const trip = team({
    name: "trip",
    model: leading([["look"]]),
    members: { scout: worker("scout", looking) },
  });
  succeeded(
    await trip.generate({
      messages: [user([photo, { type: "text", text: "Where?" }])],
      store: memoryStore(),
    }),
  );
  expect(looking.calls[0]!.prompt[0]!.content).toMatchObject([
    { mediaType: "image/png" },
    { text: expect.stringContaining("<goal>\nWhere?") },
  ]);
});

describe("as a runnable", () => {
  const simple = () => team({ name: "trip", model: leading([["scout: a"]]), members });

  test("it streams the final answer alone, word by word, even with a team as a member", async () => {
    const outer = team({
      name: "outer",
      model: leading([["go"]]),
      members: { inner: simple() },
      finalizer: agent({ name: "writer", model: mockModel(["All done now"]) }),
    });
    expect(await Array.fromAsync(succeeded(await outer.stream({ prompt })).textStream)).toEqual([
      "All ",
      "done ",
      "now",
    ]);
  });

  test("it is a subagent and a step of a flow", async () => {
    const model = mockModel([calling("trip", { prompt }), "Thanks"]);
    const lead = agent({ name: "lead", model, agents: { trip: simple() } });
    const result = await flow(
      async ({ $ }) => void (await $.agent({ id: "lead", agent: lead, input: "Go" })),
    ).generate({ input: 0 });
    expect(resultsSent(model.calls[1])).toEqual([{ type: "text", value: "Answer: scout did a" }]);
    expect(teamState(result.trace)).toMatchObject({
      agent: "trip",
      status: "finished",
      messages: [user(prompt), assistant("Answer: scout did a")],
    });
    expect(teamState([])).toBeUndefined();
  });

  test("in a session, its goal is the conversation", async () => {
    const model = leading([]);
    const { session } = succeeded(
      await openSession(team({ name: "trip", model, members }), { store: memoryStore() }),
    );
    await session.send("Porto");
    await session.send("Cheaper");
    expect(textsOf(model.calls[2]!, "user")[0]).toContain(
      "<user>\nPorto\n</user>\n<assistant>\nAnswer: \n</assistant>\n<user>\nCheaper",
    );
    expect(session.messages).toHaveLength(4);
  });

  test("runs that overlap share nothing", async () => {
    const echo = worker(
      "echo",
      scripted(({ asked }) => /<goal>\n(.*)/.exec(asked)![1]!),
    );
    const trip = team({ name: "trip", model: leading([["a"], ["b"]]), members: { echo } });
    const results = await Promise.all(["x", "y"].map((prompt) => trip.fn()({ prompt })));
    expect(results).toMatchObject([{ output: "Answer: x + x" }, { output: "Answer: y + y" }]);
  });

  test("a timeout ends it while a member is at work", async () => {
    const trip = team({
      name: "trip",
      model: leading([["a"]]),
      members: { stuck: worker("stuck", scripted(never)) },
    });
    expect(failed(await trip.generate({ prompt, timeout: 50 })).error.code).toBe("TIMEOUT_ERROR");
  });
});

describe("with a store", () => {
  test.each(STORE_FILES)(
    "it pauses for approval, and another process finishes it from %s",
    async (file) => {
      const { call } = inProcesses(new URL("../../test/team/trip.ts", import.meta.url), file);
      const first = await call("generate", { prompt });
      expect(first).toMatchObject({
        code: "PAUSED",
        pending: [{ kind: "approval", toolName: "book" }],
        usd: 8,
        calls: 8,
        effects: [],
      });
      const answers = { [first.pending[0].id]: true };
      expect(await call("resume", { answers, budget: { usd: 9 } })).toMatchObject({
        code: "BUDGET_ERROR",
        usd: 9,
        calls: 1,
        effects: ["book"],
      });
      expect(await call("resume", { budget: { usd: 11 } })).toEqual({
        ok: true,
        output: TRIP,
        usd: 11,
        calls: 2,
        effects: [],
      });
    },
  );

  test("a budget that is spent inside a task ends the run, and is no failure to plan around", async () => {
    const { runnable, calls } = create();
    const result = failed(await runnable.generate({ prompt, budget: { usd: 2 } }));
    expect([result.error.code, result.cost.total, calls()]).toEqual(["BUDGET_ERROR", 2, 2]);
    expect(result.trace.at(-1)!.id).toBe("team:tasks");
  });

  test("stepping gives the same answer and cost, and repeats no call", async () => {
    const { runnable, calls, effects } = create();
    const { result, pauses } = await stepThrough(runnable);
    expect([succeeded(result).output, result.cost.total, calls(), effects]).toEqual([
      TRIP,
      11,
      11,
      ["book"],
    ]);
    expect(pauses).toBeGreaterThan(10);
    expect(usageByAgent(collectUsages(result.trace))).toMatchObject([
      { source: { agentId: "trip:supervisor" }, inputTokens: 3 },
      { source: { agentId: "trip:planner" }, inputTokens: 3 },
      { source: { agentId: "scout" }, inputTokens: 2 },
      { source: { agentId: "booker" }, inputTokens: 2 },
      { source: { agentId: "writer" }, inputTokens: 1 },
    ]);
  });

  test("teamState shows who waits, and manualTools takes a tool's result from outside", async () => {
    const { runnable, effects } = create();
    const stored = durable(runnable, "stream", prompt);
    const result = await stored.start({ manualTools: true });
    const state = teamState(result.trace);
    expect(state).toMatchObject({
      status: "paused",
      children: [
        { status: "finished" },
        { agent: "booker", status: "paused", messages: [user("booker room")] },
        { status: "finished" },
      ],
    });
    expect(teamState(succeeded(await runs(stored.store).get("run")).trace)).toEqual(state);
    const [manual] = paused(await stored.resume({ [paused(result)[0]!.id]: true }));
    expect(succeeded(await stored.resume({ [manual!.id]: "by hand" })).output).toContain("by hand");
    expect(effects).toEqual([]);
  });
});

test.each([
  [{ name: "" }, "needs a `name`"],
  [{ model: "openai/gpt-4.1" }, 'The `model` of "trip" is the string'],
  [{ members: {} }, "at least one"],
  [{ members: { scout: {} } }, "`members.scout`"],
  [{ members: { "team:goal": members.scout } }, "does not start with"],
  [{ maxIterations: 0 }, "`maxIterations`"],
  [{ concurrency: 1.5 }, "`concurrency`"],
  [{ planner: "scout" }, "`planner`"],
  [{ finalizer: flow(() => {}) }, "no `input` schema"],
  [{ knowledge: ["a"] }, "`knowledge`"],
  [{ output: 5 }, "`output`"],
])("the mistake %j throws", (mistake, message) => {
  expect(() =>
    team({ name: "trip", model: mockModel([]), members, ...(mistake as object) }),
  ).toThrow(message);
});

test("a team can write another's answer, as text whatever its own `output`", async () => {
  const idle = { model: mockModel([]), members, supervisor: () => ({ tasks: [] }) };
  const output = z.object({ days: z.number() });
  const finalizer = team({ ...idle, name: "inner", output, finalizer: () => "text" as never });
  const outer = team({ ...idle, name: "outer", finalizer });
  expect(succeeded(await outer.generate({ prompt })).output).toBe("text");
});
