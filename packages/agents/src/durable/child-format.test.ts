import { readFileSync } from "node:fs";
import { memoryStore, runs, unwrap } from "@funkai/agents";
import { expect, test } from "vitest";
import { childSampleCode } from "../../test/durable/child-sample-code.ts";

test("a parent that format 1 stored, paused on its children, ends with only the remaining work", async () => {
  const sample = new URL("../../test/durable/fixtures/format-1-children.json", import.meta.url);
  const store = memoryStore(JSON.parse(readFileSync(sample, "utf8")));
  const ran: string[] = [];
  const { book, chapter, writer } = childSampleCode((work) => ran.push(work));
  const options = { store, distributable: [chapter, writer] };
  const all = runs(store);

  const { status, cost, pending } = unwrap(await all.get("book"));
  expect([status, cost.total]).toEqual(["paused", 15]);
  expect(pending.map(({ kind, id }) => `${kind} ${id}`)).toEqual([
    "child chapters[1]/write",
    "child chapters[2]/write",
    "ask chapters[2]/write/sure",
    "child chapters[3]/write",
    "child chapters[3]/write/draft",
    "child chapters[4]/write",
  ]);

  // The chapter that is still queued hands its draft off in the first round.
  for (const runnable of [chapter, writer, chapter]) {
    for (const { runId } of unwrap(await all.list({ name: runnable.name })).runs) {
      const asks = unwrap(await all.get(runId)).pending.some(({ id }) => id === "sure");
      await runnable.resume({ ...options, runId, answers: asks ? { sure: true } : {} });
    }
  }
  const result = unwrap(await book.resume({ ...options, runId: "book" }));
  expect(result.output).toEqual(
    [0, 1, 2, 3, 4].map((n) => ["Draft", `book:chapters[${n}]/write/print`]),
  );
  expect([result.usage.totalTokens, result.cost.total]).toEqual([50, 25]);
  expect(ran.toSorted()).toEqual([
    "model",
    "model",
    "print asking",
    "print nested",
    "print queued",
  ]);
});
