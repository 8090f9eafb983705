import type { Row } from "../../src/studio/protocol.ts";
import { duration } from "../format.ts";

/** A gap is folded when it is this long and spent waiting, or this long whatever it was spent on. */
const FOLD_MS = { waiting: 2000, other: 300_000 };

/** The share of the axis that a fold takes, and that all of them take at most. */
const FOLD_SHARE = { each: 0.16, all: 0.48 };

/** With less work than this there is little to make room for, and the folds take most of the axis. */
const LITTLE_WORK = { ms: 100, share: 0.8 };

const TICKS = 4;
const LETTER_WIDTH = 0.025;
const STEPS = [
  ...[1, 10, 100, 1000].flatMap((ms) => [ms, 2 * ms, 5 * ms]),
  ...[10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200].map((s) => s * 1000),
];

type Span = [from: number, to: number];

/** A run's time as shares of the axis, from 0 to 1. Long waits are folded, or they would hide all the work. */
export interface Timeline {
  end: number;
  at(time: number): number;
  folds: { from: number; to: number; label: string }[];
  ticks: { at: number; label: string }[];
}

/** `now` is where the steps that have not ended reach to. */
export function toTimeline(rows: Row[], now: number): Timeline {
  const start = rows.reduce((least, row) => Math.min(least, row.start), now);
  const end = rows.reduce(
    (most, row) => Math.max(most, row.end ?? row.start),
    Math.max(now, start + 1),
  );
  const gaps = gapsIn(rows, start, end);
  const unfolded = Math.max(1, end - start - lengthOf(gaps));
  const share =
    unfolded < LITTLE_WORK.ms
      ? LITTLE_WORK.share
      : Math.min(FOLD_SHARE.each * gaps.length, FOLD_SHARE.all);
  const foldWidth = share / Math.max(1, gaps.length);
  const perMs = (1 - foldWidth * gaps.length) / unfolded;

  function at(time: number): number {
    let place = (time - start) * perMs;
    for (const [from, to] of gaps) {
      if (time <= from) break;
      const inside = Math.min(time, to) - from;
      place += (inside / (to - from)) * foldWidth - inside * perMs;
    }
    return place;
  }

  const least = 1 / perMs / (TICKS + 1);
  const step = STEPS.find((each) => each >= least) ?? Math.ceil(least / 86_400_000) * 86_400_000;
  const ticks: Timeline["ticks"] = [];
  // After a fold the ticks count afresh.
  for (const [index, from] of [start, ...gaps.map(([, to]) => to)].entries()) {
    const until = gaps[index]?.[0] ?? end;
    for (let ms = index === 0 ? 0 : step; from + ms < until; ms += step) {
      const label = ms === 0 ? "0" : `${index > 0 ? "+" : ""}${duration(ms)}`;
      if (at(from + ms) + label.length * LETTER_WIDTH <= at(until))
        ticks.push({ at: at(from + ms), label });
    }
  }
  const folds = gaps.map(([from, to]) => ({
    from: at(from),
    to: at(to),
    label: duration(to - from),
  }));
  return { end, at, folds, ticks };
}

/** The long stretches in which no step was at work, in order. */
function gapsIn(rows: Row[], start: number, end: number): Span[] {
  const busy: Span[] = [[end, end]];
  const waits: Span[] = [];
  for (const [index, row] of rows.entries()) {
    const isLeaf = (rows[index + 1]?.depth ?? 0) <= row.depth;
    const isWait =
      row.type === "ask" || row.type === "sleep" || (isLeaf && row.state === "waiting");
    const { start: from, end: to } = row;
    if (isWait) waits.push([from, to ?? end]);
    if (isLeaf && !isWait && index > 0 && to !== undefined) busy.push([from, to]);
    else busy.push([from, from], [to ?? from, to ?? from]);
  }
  const gaps: Span[] = [];
  let reached = start;
  for (const [from, to] of busy.toSorted((a, b) => a[0] - b[0])) {
    if (from > reached) gaps.push([reached, from]);
    reached = Math.max(reached, to);
  }
  const isWaiting = ([from, to]: Span): boolean =>
    waits.some((wait) => wait[0] <= from && wait[1] >= to);
  const long = gaps.filter((gap) => {
    const ms = gap[1] - gap[0];
    return ms >= FOLD_MS.other || (ms >= FOLD_MS.waiting && isWaiting(gap));
  });
  const rest = end - start - lengthOf(long);
  return long.filter(([from, to]) => to - from > rest / 2);
}

function lengthOf(spans: Span[]): number {
  return spans.reduce((sum, [from, to]) => sum + to - from, 0);
}
