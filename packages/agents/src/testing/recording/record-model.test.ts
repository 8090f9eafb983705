import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { agent, type Model } from "@funkai/agents";
import { mockModel, recordModel, type RecordOptions } from "@funkai/agents/testing";
import { generateText } from "ai";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  calling,
  failed,
  flow,
  MODES,
  never,
  run,
  simpleTool,
  succeeded,
  tempDir,
} from "../../../test/support.ts";

function tape() {
  const file = join(tempDir(), "recordings/calls.json");
  const unused = mockModel([]);
  return {
    file,
    unused,
    text: () => readFileSync(file, "utf8"),
    through: (model: Model, mode?: RecordOptions["mode"]) => recordModel({ model, file, mode }),
    replay: () => recordModel({ model: unused, file, mode: "replay" }),
  };
}

describe.each(MODES)("%s", (mode) => {
  const ask = (model: Model, prompt = "Go", call = {}) =>
    run(mode, agent({ name: "a", model }), { prompt, ...call });
  const answer = async (model: Model, prompt?: string) =>
    succeeded(await ask(model, prompt)).output;

  test("auto records only what is missing, and record starts afresh", async () => {
    const { through, replay, text } = tape();
    await answer(through(mockModel(["A"])), "a");
    const auto = through(mockModel(["B"]));
    expect([await answer(auto, "a"), await answer(auto, "b")]).toEqual(["A", "B"]);
    expect(await answer(through(mockModel(["B2"]), "record"), "b")).toBe("B2");
    expect(await answer(replay(), "b")).toBe("B2");
    expect(text()).not.toContain('"B"');
  });

  test("identical requests get their answers in order, even when they end out of order", async () => {
    const { through, replay } = tape();
    const last = Promise.withResolvers<void>();
    const slowFirst = mockModel(async (_, index) => {
      if (index === 0) await last.promise;
      return `Answer ${index}`;
    });
    const model = through(slowFirst);
    const first = answer(model);
    await Promise.all([answer(model), answer(model)]);
    last.resolve();
    await first;

    const again = replay();
    for (const index of [0, 1, 2]) expect(await answer(again)).toBe(`Answer ${index}`);
    expect(failed(await ask(again)).error.message).toContain("recorded 3 times, and is now made 4");
  });

  test("a miss calls no model or fallback, and shows what differed", async () => {
    const { through, replay, unused, file } = tape();
    const story = "Once upon a time. ".repeat(20);
    const model = through(mockModel(() => "Fine"));
    await ask(model, "Something else altogether");
    await ask(model, `${story}The rate_limit was 5.`, { settings: { temperature: 0 } });

    const call = { settings: { temperature: 1 }, fallback: [unused] };
    const { error } = failed(await ask(replay(), `${story}The rate_limit was 6.`, call));
    expect(error).toMatchObject({ code: "CONFIG_ERROR", reason: "recording" });
    expect(error.message).toBe(
      `The recording ${file} has no answer to this request. The nearest one differs in:
  prompt[0].content[0].text
    recorded: …on a time. The rate_limit was 5."
    now:      …on a time. The rate_limit was 6."
  temperature
    recorded: 0
    now:      1
Run with \`mode: "auto"\` to add it, or \`mode: "record"\` to record afresh.`,
    );
    expect(unused.calls).toEqual([]);
  });

  test("a subagent's miss ends the run, and makes no file", async () => {
    const { replay, file } = tape();
    const agents = { helper: agent({ name: "helper", model: replay() }) };
    const boss = mockModel([calling("helper", { prompt: "Hi" }), "Never mind"]);
    expect(failed(await ask(boss, "Go", { agents })).error.message).toContain(
      `There is no recording at ${file}`,
    );
    expect(existsSync(file)).toBe(false);
  });

  test("files are matched by their bytes, and files in an answer come back", async () => {
    const { through, replay, text } = tape();
    const drawn = new Uint8Array([137, 80, 78, 71, 0, 255]);
    const mock = mockModel(["Here"]);
    const drawing = { type: "file", mediaType: "image/png" } as const;
    const data = { type: "data", data: drawn } as const;
    const artist: typeof mock = {
      ...mock,
      async doGenerate(params) {
        const response = await mock.doGenerate(params);
        return { ...response, content: [...response.content, { ...drawing, data }] };
      },
    };
    const sending = (bytes: Uint8Array | string) => ({
      messages: [{ role: "user" as const, content: [{ ...drawing, data: bytes }] }],
    });
    const photo = Buffer.alloc(100_000, 7);
    await generateText({ model: through(artist), ...sending(photo) });
    expect(text().length).toBeLessThan(2000);

    const painter = agent({ name: "painter", model: replay() });
    const { messages } = succeeded(await run(mode, painter, sending(photo.toString("base64"))));
    expect(JSON.stringify(messages[1])).toContain(Buffer.from(drawn).toString("base64"));
    const { files } = await generateText({ model: replay(), ...sending(photo) });
    expect([...files[0]!.uint8Array]).toEqual([...drawn]);
    const other = failed(await run(mode, painter, sending(Buffer.alloc(100_000, 8))));
    expect(other.error.message).toContain("data.sha256");
  });

  test("the loser of a race loses again", async () => {
    const { through, replay } = tape();
    const racing = (model: Model) =>
      flow(async ({ $ }) => {
        const runner = agent({ name: "runner", model });
        const raced = await $.race({
          id: "race",
          entries: ["slow", "fast"].map(
            (id) => (_, inner) => inner.agent({ id, agent: runner, input: id }),
          ),
        });
        return JSON.stringify(raced).includes("I was fast");
      });
    const live = mockModel((call) =>
      JSON.stringify(call.prompt).includes("slow") ? never() : "I was fast",
    );
    expect(succeeded(await run(mode, racing(through(live)), { input: 0 })).output).toBe(true);
    const again = succeeded(await run(mode, racing(replay()), { input: 0 }));
    expect(again.output).toBe(true);
    expect(again.trace[0]?.children?.[0]?.error?.code).toBe("ABORT_ERROR");
  });

  test("an error after some text comes again", async () => {
    const { through, replay } = tape();
    const cut = mockModel([{ text: "Half an", error: new Error("Lost it") }]);
    await run("stream", agent({ name: "a", model: through(cut) }), { prompt: "Go" });
    expect(failed(await ask(replay())).error.message).toContain("Lost it");
    const streamed = succeeded(
      await agent({ name: "a", model: replay() }).stream({ prompt: "Go" }),
    );
    const types: string[] = [];
    for await (const { type } of streamed.fullStream) types.push(type);
    expect(types.filter((type) => /^(text-delta|error)$/.test(type))).toEqual([
      "text-delta",
      "error",
    ]);
  });
});

test("a call that was aborted, and now is not, misses after a wait", async () => {
  const { through, replay } = tape();
  const controller = new AbortController();
  const stuck = mockModel(() => (controller.abort(), never()));
  const asker = agent({ name: "a", model: through(stuck) });
  await asker.generate({ prompt: "Go", signal: controller.signal });
  const { error } = failed(await asker.generate({ prompt: "Go", model: replay() }));
  expect(error.message).toContain("it was aborted when it was recorded");
});

test("counts that a provider leaves out or garbles do not make a file that is refused", async () => {
  const { through, replay } = tape();
  const usage = { inputTokens: Number.NaN, outputTokens: 3, cacheReadTokens: null as never };
  const asker = agent({ name: "a", model: through(mockModel([{ text: "Hi", usage }])) });
  const live = await asker.generate({ prompt: "Go" });
  const again = succeeded(await asker.generate({ prompt: "Go", model: replay() }));
  expect(again.usage).toEqual(live.usage);
});

test("a stream is passed on while it is being recorded", async () => {
  const { through, file } = tape();
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue({ type: "text-delta", id: "1", delta: "First" }),
  });
  const model = through({ ...mockModel([]), doStream: async () => ({ stream }) });
  const reader = (await model.doStream({ prompt: [] })).stream.getReader();
  expect((await reader.read()).value).toMatchObject({ delta: "First" });
  expect(existsSync(file)).toBe(false);
});

test("any prompts, recorded in any order, give the same file and replay", async () => {
  const texts = fc.uniqueArray(fc.string({ unit: "binary", minLength: 1 }), { minLength: 1 });
  const property = fc.asyncProperty(texts, async (prompts) => {
    const askAll = (model: Model, list: string[]) =>
      Promise.all(list.map(async (prompt) => (await generateText({ model, prompt })).text));
    const echo = mockModel(({ prompt }) => JSON.stringify(prompt));
    const [one, two] = [tape(), tape()];
    const live = await askAll(one.through(echo), prompts);
    await askAll(two.through(echo), prompts.toReversed());
    expect(two.text()).toBe(one.text());
    expect(await askAll(one.replay(), prompts)).toEqual(live);
  });
  await fc.assert(property, { seed: 9, numRuns: 25 });
});

test("two models share a file, and recording one afresh leaves the other", async () => {
  const { file, text } = tape();
  const ask = (modelId: string, mode: RecordOptions["mode"]) => {
    const model = mockModel([calling("look"), `From ${modelId}`], { modelId });
    const url = pathToFileURL(file);
    const recorded = recordModel({ model, file: modelId === "one" ? url : url.href, mode });
    const tools = { look: simpleTool(() => 1) };
    return agent({ name: "a", model: recorded, tools }).generate({ prompt: "Go" });
  };
  await Promise.all([ask("one", "record"), ask("two", "record")]);
  const both = text();
  expect(both).toMatch(/From one.*From two/s);
  await ask("one", "record");
  expect(text()).toBe(both);
  expect(await ask("two", "replay")).toMatchObject({ output: "From two" });
});

test("mistakes in the options throw at once", () => {
  const [model, file] = [mockModel([]), "calls.json"];
  expect(() => recordModel({ model, file, mode: "play" as never })).toThrow('and is "play"');
  expect(() => recordModel({ model, file: "" })).toThrow("needs the path");
  expect(() => recordModel({ model: "gpt-4.1" as never, file })).toThrow("Pass a model object");
});
