import * as fc from "fast-check";
import { expect, test } from "vitest";
import { duration } from "../format.ts";
import { toTimeline } from "./timeline.ts";

const HOUR = 3_600_000;
const row = (type: string, start: number, end?: number) => ({
  path: "",
  label: "",
  depth: type === "run" ? 0 : 1,
  type,
  start,
  end,
});

test("folds a long wait, but not long work", () => {
  const around = (type: string) =>
    toTimeline(
      [
        row("run", 0),
        row("step", 0, 500),
        row(type, 500, HOUR + 500),
        row("step", HOUR + 500, HOUR + 1000),
      ],
      HOUR + 1000,
    );
  expect(around("ask").folds).toMatchObject([{ label: "1 h" }]);
  expect(around("ask").at(500)).toBeCloseTo(0.42);
  expect(around("model").folds).toEqual([]);
});

test("keeps every moment in order and on the axis", async () => {
  const time = fc.oneof(fc.nat(50), fc.nat(5000), fc.nat(100 * HOUR));
  const step = fc
    .tuple(fc.constantFrom("step", "ask"), time, time)
    .map(([type, start, took]) => row(type, start, start + took));
  await fc.assert(
    fc.property(fc.array(step), (steps) => {
      const times = [0, ...steps.flatMap(({ start, end }) => [start, end!])].toSorted(
        (a, b) => a - b,
      );
      const timeline = toTimeline([row("run", 0), ...steps], times.at(-1)!);
      const places = [...times.map((each) => timeline.at(each)), 1];
      expect(places.every((place, index) => place >= (places[index - 1] ?? 0) - 1e-6)).toBe(true);
      expect(timeline.ticks.length).toBeLessThan(8);
    }),
    { seed: 9 },
  );
});

test("writes durations without rounding into the next unit", () => {
  expect([0, 999.6, 1234, 59_960, 3_599_900, 90_000_000].map(duration)).toEqual([
    "0 ms",
    "1 s",
    "1.23 s",
    "1 min",
    "1 h",
    "1 d 1 h",
  ]);
});
