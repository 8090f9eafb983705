/** Does the work once and throws if the result is wrong. */
export type Work = () => unknown;

export interface Options {
  warmUpMs?: number;
  rounds?: number;
  /** How long one case runs in one round; it always runs at least once. */
  roundMs?: number;
  /** `wall` is for work that waits on a disk or another process. */
  clock?: "cpu" | "wall";
}

/** The median microseconds a call of each case takes, over rounds in which the cases alternate. */
export async function measure<Name extends string>(
  cases: Record<Name, Work>,
  { warmUpMs = 2000, rounds = 15, roundMs = 200, clock = "cpu" }: Options = {},
): Promise<Record<Name, number>> {
  const now = clock === "cpu" ? cpuMicros : (): number => performance.now() * 1000;
  const all = Object.entries<Work>(cases).map(([name, work]) => ({
    name,
    work,
    times: [] as number[],
  }));
  for (const { work } of all) await repeat(work, warmUpMs);
  for (let round = 0; round < rounds; round++) {
    for (const { work, times } of round % 2 === 0 ? all : all.toReversed()) {
      const start = now();
      const calls = await repeat(work, roundMs);
      times.push((now() - start) / calls);
    }
  }
  const medians = all.map(({ name, times }) => [name, median(times)]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

/** Prints a ratio beside its goal. A miss is reported, never failed: machines differ. */
export function report(
  label: string,
  ratio: number,
  goal: { atMost: number } | { atLeast: number },
): void {
  const [met, wanted] =
    "atMost" in goal
      ? [ratio <= goal.atMost, `at most ${goal.atMost}`]
      : [ratio >= goal.atLeast, `at least ${goal.atLeast}`];
  console.log(`  ${label}: ${ratio.toFixed(2)}× (goal: ${wanted}${met ? "" : "; missed"})`);
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export async function repeat(work: Work, ms: number): Promise<number> {
  const end = performance.now() + ms;
  let calls = 0;
  do {
    await work();
    calls++;
  } while (performance.now() < end);
  return calls;
}

export function cpuMicros(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}
