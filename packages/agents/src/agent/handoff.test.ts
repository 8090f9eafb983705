import { agent, memoryStore, openSession } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { calling, failed, MODES, paths, run, simpleTool, succeeded } from "../../test/support.ts";

const roles = (messages: { role: string }[]) => messages.map(({ role }) => role).join();

describe.each(MODES)("%s", (mode) => {
  test("the target gets the history and gives the answer", async () => {
    const [front, back] = [mockModel([calling("billing")]), mockModel([{ object: { refund: 5 } }])];
    const billing = agent({
      name: "billing",
      description: "Handles money",
      model: back,
      system: "Be exact",
      output: z.object({ refund: z.number() }),
    });
    const result = succeeded(
      await run(mode, agent({ name: "front", model: front, handoffs: { billing } }), {
        prompt: "Refund me",
      }),
    );
    expect(result).toMatchObject({ agent: "billing", output: { refund: 5 } });
    expect(front.calls[0]!.tools).toMatchObject([
      { name: "billing", description: expect.stringContaining("Handles money") },
    ]);
    expect([roles(back.calls[0]!.prompt), roles(result.messages)]).toEqual([
      "system,user,assistant,tool",
      "user,assistant,tool,assistant",
    ]);
    expect(paths(result.trace)).toEqual(["model", "billing", "billing#2", "billing#2/model"]);
  });

  test("history chooses what the target sees, not what the result holds", async () => {
    const back = mockModel(["ok"]);
    const handoffs = {
      next: {
        agent: agent({ name: "next", model: back }),
        history: <M>(all: M[]) => all.slice(0, 1),
      },
    };
    const result = succeeded(
      await run(mode, agent({ name: "front", model: mockModel([calling("next")]), handoffs }), {
        prompt: "Go",
      }),
    );
    expect([roles(back.calls[0]!.prompt), result.messages.length]).toEqual(["user", 4]);
  });

  test("two agents that hand off without end are stopped by the first one's maxSteps", async () => {
    const model = mockModel(() => calling("other"));
    const ping = agent({ name: "ping", model, maxSteps: 5, handoffs: { other: () => pong } });
    const pong = agent({ name: "pong", model, handoffs: { other: ping } });
    const result = failed(await run(mode, ping, { prompt: "Go" }));
    expect(result.error).toMatchObject({
      code: "MAX_STEPS_ERROR",
      message: expect.stringContaining("back and forth"),
    });
    expect([model.calls.length, result.messages.length]).toEqual([5, 11]);
  });

  test("a blocked handoff does not happen", async () => {
    const front = agent({
      name: "front",
      model: mockModel([calling("next"), "Mine"]),
      handoffs: { next: agent({ name: "next", model: mockModel([]) }) },
    });
    expect(
      await run(mode, front, { prompt: "Go", beforeToolCall: () => ({ block: true }) }),
    ).toMatchObject({ agent: "front", output: "Mine" });
  });
});

test("the target's text is the stream's own", async () => {
  const front = agent({
    name: "front",
    model: mockModel([calling("next")]),
    handoffs: { next: agent({ name: "next", model: mockModel(["From next"]) }) },
  });
  expect(
    (await Array.fromAsync(succeeded(await front.stream({ prompt: "Go" })).textStream)).join(""),
  ).toBe("From next");
});

test("a session goes on with the target, across a pause and after it is opened again", async () => {
  const store = memoryStore();
  const tools = { refund: simpleTool(() => "sent", { needsApproval: true }) };
  const billing = agent({
    name: "billing",
    model: mockModel([calling("refund"), "Refunded", "Still me"]),
    tools,
  });
  const front = agent({
    name: "front",
    model: mockModel([calling("billing")]),
    handoffs: { billing: () => billing },
  });
  const { session } = succeeded(await openSession(front, { store, id: "s" }));
  const [pending] = failed(await session.send("Refund me")).pending;
  expect(await session.resume({ answers: { [pending!.id]: true } })).toMatchObject({
    output: "Refunded",
  });
  await session.close();
  const again = succeeded(await openSession(front, { store, id: "s", mode: "resume" })).session;
  expect(await again.send("Thanks")).toMatchObject({ agent: "billing", output: "Still me" });
  expect(roles(again.messages)).toBe("user,assistant,tool,assistant,tool,assistant,user,assistant");
});
