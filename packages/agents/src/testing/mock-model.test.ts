import { agent } from "@funkai/agents";
import { mockModel, type MockReply } from "@funkai/agents/testing";
import { generateText, streamText } from "ai";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { calling, failed, MODES, run, simpleTool, succeeded } from "../../test/support.ts";

describe.each(MODES)("%s", (mode) => {
  const ask = (model: ReturnType<typeof mockModel>, call = {}) =>
    run(mode, agent({ name: "a", model }), { prompt: "Go", ...call });
  const reply = (given: MockReply, call = {}) => ask(mockModel([given]), call);

  test("gives its replies in order, keeps its calls, and then says that it has run out", async () => {
    const model = mockModel(["One", { text: "Two" }]);
    expect(succeeded(await ask(model)).output).toBe("One");
    expect(succeeded(await ask(model, { settings: { temperature: 0.3 } })).output).toBe("Two");
    expect(failed(await ask(model)).error.message).toContain("no reply for call 3");
    expect(model.calls.map(({ temperature }) => temperature)).toEqual([undefined, 0.3, undefined]);
    expect(model.calls[0]?.prompt).toMatchObject([{ role: "user", content: [{ text: "Go" }] }]);
  });

  test("asks a function, with the call and its index", async () => {
    const model = mockModel(async ({ prompt }, index) => `${index}: ${prompt[0]?.role}`);
    await ask(model);
    expect(succeeded(await ask(model, { system: "Be brief" })).output).toBe("1: system");
  });

  test("gives objects and reasoning", async () => {
    const output = z.object({ n: z.number() });
    const result = succeeded(await reply({ object: { n: 1 }, reasoning: "Hm" }, { output }));
    expect(result.output).toEqual({ n: 1 });
    expect(result.messages[1]?.content[0]).toMatchObject({ type: "reasoning", text: "Hm" });
  });

  test("calls tools, and sends an input that is a string as it is", async () => {
    const execute = vi.fn(() => "ok");
    const model = mockModel([calling("look", { at: 1 }), calling("look", "{broken"), "Done"]);
    const { trace } = succeeded(await ask(model, { tools: { look: simpleTool(execute) } }));
    expect(execute).toHaveBeenCalledExactlyOnceWith({ at: 1 }, expect.anything());
    expect(trace[3]?.error?.code).toBe("TOOL_VALIDATION");
  });

  test.each([new Error("Down"), { error: new Error("Down") }])("fails with %o", async (given) => {
    expect(failed(await reply(given)).error).toMatchObject({
      code: "AGENT_ERROR",
      cause: { message: "Down" },
    });
  });

  test("waits, until the run is stopped", async () => {
    expect(succeeded(await reply({ text: "Late", delayMs: 5 })).output).toBe("Late");
    const { error } = failed(await reply({ text: "Never", delayMs: 3_600_000 }, { timeout: 5 }));
    expect(error.code).toBe("TIMEOUT_ERROR");
  });

  test("reports usage and a finish reason, and is priced under a real model's id", async () => {
    const usage = { inputTokens: 1000, outputTokens: 500, cacheReadTokens: 0, reasoningTokens: 7 };
    const model = mockModel([{ text: "Cut", usage, finishReason: "length" }], {
      provider: "openai",
      modelId: "gpt-4.1",
    });
    const result = succeeded(await ask(model));
    expect(result).toMatchObject({ usage, finishReason: "length" });
    expect(result.cost.total).toBeCloseTo(0.006, 9);
  });

  test("estimates usage from the length of the text", async () => {
    const [short, long] = [await reply("four"), await reply("four".repeat(101))];
    expect(long.usage.outputTokens - short.usage.outputTokens).toBe(100);
    expect(long.cost.unpriced).toEqual(["mock"]);
  });
});

test("streams word by word, and an error comes after the text", async () => {
  const error = new Error("Cut");
  const model = mockModel([{ text: "One two, three", error }]);
  const seen: unknown[] = [];
  for await (const part of streamText({ model, prompt: "Go", onError() {} }).stream) {
    if (part.type === "text-delta") seen.push(part.text);
    if (part.type === "error") seen.push(part.error);
  }
  expect(seen).toEqual(["One ", "two, ", "three", error]);
});

test("works with the SDK alone", async () => {
  expect((await generateText({ model: mockModel(["Hi"]), prompt: "Go" })).text).toBe("Hi");
});

test("a script in the wrong shape says what is wrong", async () => {
  const ask = (reply: unknown) =>
    generateText({ model: mockModel([reply as never]), prompt: "Go" });
  expect(() => mockModel("Hi" as never)).toThrow("takes a list of replies");
  await expect(ask({ queue: "billing" })).rejects.toThrow("Reply 1 has the unknown field `queue`");
  await expect(ask({ toolCalls: [{ name: "look" }] })).rejects.toThrow("needs a `toolName`");
});
