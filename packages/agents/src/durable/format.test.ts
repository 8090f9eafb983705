import { readFileSync } from "node:fs";
import { memoryStore, openSession, runs, sessions } from "@funkai/agents";
import { describe, expect, test } from "vitest";
import { sampleCode, values } from "../../test/durable/sample-code.ts";
import { succeeded } from "../../test/support.ts";

describe("what format 1 stored still opens", () => {
  const open = () => {
    const ran: string[] = [];
    const text = readFileSync(
      new URL("../../test/durable/fixtures/format-1.json", import.meta.url),
      "utf8",
    );
    return {
      ran,
      store: memoryStore(JSON.parse(text)),
      ...sampleCode((work) => ran.push(work), true),
    };
  };
  const output = [
    values(),
    "second",
    [2, 4],
    undefined,
    3,
    1,
    "winner",
    "RangeError",
    ["Done", true],
  ];

  test.each([
    ["finished", {}, []],
    ["failed", {}, ["last"]],
    [
      "paused",
      { "all[0]/ask/refund#approval": true, "all[1]/sure": true },
      ["refund", "model", "last"],
    ],
  ])(
    "a %s run is read, and ends with only its remaining work",
    async (runId, answers, remaining) => {
      const { store, everything, ran } = open();
      const stored = succeeded(await runs(store).get(runId));
      expect(stored).toMatchObject({
        name: "everything",
        status: runId,
        input: { at: new Date(0) },
      });
      expect(stored.pending.map(({ id }) => id)).toEqual(Object.keys(answers));
      const result = succeeded(await everything.resume({ store, runId, answers }));
      expect(result.output).toStrictEqual(output);
      expect([ran, result.usage.totalTokens, result.cost.total, result.trace.length]).toEqual([
        remaining,
        24,
        14,
        10,
      ]);
    },
  );

  test("a session keeps its labels, its summary and its paused turn", async () => {
    const { store, clerk, ran } = open();
    expect(await sessions(store).get("chat")).toMatchObject({
      name: "A chat",
      metadata: { since: new Date(5) },
      messages: { length: 4 },
      cost: { total: 21 },
    });
    await using session = succeeded(
      await openSession(clerk, { store, id: "chat", mode: "resume" }),
    ).session;
    succeeded(await session.resume({ answers: { [session.pending[0]!.id]: true } }));
    expect([ran, session.messages.length]).toEqual([["refund", "model"], 8]);
  });
});
