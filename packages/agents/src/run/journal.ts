import type { ResultError } from "./errors.ts";
import type { Pending } from "./pause.ts";
import type { Scope } from "./scope.ts";
import type { Entry, Outcome } from "./trace.ts";

/** What `step` asks of a durable run. A run without a store has none. */
export interface Journal {
  /**
   * Looks a starting step up. Gives its recorded end, or restores what it had spent before.
   * Throws when the record is of a different step.
   */
  begin(scope: Scope): { outcome: Outcome; entry: Entry } | undefined;
  /** Records that the run is under way. Throws when its input cannot be stored. */
  open(root: Scope): Promise<unknown>;
  /** Records what a step waits for. */
  wait(scope: Scope): void;
  /**
   * Records an end; a step that was `stopped` from above will run again. Resolves with the store's
   * failure, if any. Throws when the value cannot be stored.
   */
  end(
    scope: Scope,
    outcome: Outcome | "paused",
    at: number,
    stopped: boolean,
  ): Promise<ResultError | undefined> | undefined;
  /** Whether an earlier try of the run reached this path. */
  knows(path: string): boolean;
  /** What the step at this path was waiting for in an earlier try. */
  waitingAt(path: string): Pending | undefined;
  /** The entries of recorded steps inside `scope` that this try of the run did not reach. */
  unvisited(scope: Scope): Entry[];
  /** Calls a step's work so that `placeOf` can tell which step is calling. */
  within<Value>(scope: Scope, work: (scope: Scope) => Value): Value;
  /** The step that code holding the `$` of `scope` is really running in. */
  placeOf(scope: Scope): Scope;
  /** The answers given to this try of the run, by pending id. */
  readonly answers: ReadonlyMap<string, unknown>;
  /** Why any of them were refused. */
  readonly refusals: ResultError[];
}
