/** One check against public data. It passes unless it throws. */
export interface Case {
  name: string;
  check: () => unknown;
}

/** What each file in `suites/` exports as `cases`. */
export type Suite = (dataFolder: string) => Promise<Case[]>;
