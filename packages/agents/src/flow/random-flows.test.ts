import { getEventListeners } from "node:events";
import { collectUsages, usage } from "@funkai/agents";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { play, trees } from "../../test/random-flow.ts";
import { flatten, flow, MODES, paths, run } from "../../test/support.ts";

test("any tree of operations, aborted at any point, ends whole", async () => {
  const abortAt = fc.option(fc.integer({ min: 1, max: 12 }), { freq: 2 });
  const property = fc.asyncProperty(
    trees("ask"),
    abortAt,
    fc.constantFrom(...MODES),
    async (tree, abortAt, mode) => {
      const controller = new AbortController();
      let [started, callsAfterAbort] = [0, 0];
      const onStepStart = () =>
        void (++started === abortAt && setImmediate(() => controller.abort()));
      const onModelCall = () => void (callsAfterAbort += Number(controller.signal.aborted));
      const result = await run(
        mode,
        flow(({ $ }) => play($, tree, onModelCall)),
        { input: 0, signal: controller.signal, onStepStart },
      );

      expect(result.ok || result.error.code === "ABORT_ERROR").toBe(true);
      expect(new Set(paths(result.trace)).size).toBe(paths(result.trace).length);
      expect(flatten(result.trace).filter(({ finishedAt }) => finishedAt === undefined)).toEqual(
        [],
      );
      expect(usage(collectUsages(result.trace))).toEqual(result.usage);
      expect(usage(result.trace.map((entry) => entry.usage ?? {}))).toEqual(result.usage);
      expect([callsAfterAbort, getEventListeners(controller.signal, "abort")]).toEqual([0, []]);
    },
  );
  await fc.assert(property, { seed: 20261220, numRuns: 300 });
});
