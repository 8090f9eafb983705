import { type Limits, limitError } from "./limits.ts";

/** Reading the clock costs about as much as rendering a node, so most nodes skip it. */
const NODES_PER_CLOCK_READ = 64;

/** Building a value of this size takes long enough to be worth a look at the clock. */
const LARGE_VALUE = 10_000;

/** Intermediate values may add up to this many times `outputSize`, which bounds memory. */
const SCRATCH_FACTOR = 10;

/**
 * What is left of the limits in one render. It stands in for Liquid's time and memory limiters,
 * which Liquid hands down to every partial, and whose own errors name no setting.
 */
export class Budget {
  readonly limits: Limits;
  #deadline: number | undefined;
  #nodes = 0;
  #scratch = 0;
  #depth = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** Liquid calls this before each node. */
  check(): void {
    if (++this.#nodes % NODES_PER_CLOCK_READ === 0) this.#readClock();
  }

  /** Liquid calls this before it builds a range or a filter's result. */
  use(size: number): void {
    if (!(size > 0)) return;
    const { outputSize } = this.limits;
    if (size > outputSize) throw limitError("a range or value", "outputSize", this.limits);
    this.#scratch += size;
    if (this.#scratch > outputSize * SCRATCH_FACTOR) {
      throw new RangeError(
        `intermediate values add up to over ${SCRATCH_FACTOR} times the outputSize limit (set by limits.outputSize)`,
      );
    }
    if (size >= LARGE_VALUE) this.#readClock();
  }

  enterPartial(): void {
    if (++this.#depth > this.limits.partialDepth) {
      throw limitError("the nesting of partials", "partialDepth", this.limits);
    }
  }

  leavePartial(): void {
    this.#depth--;
  }

  #readClock(): void {
    const now = Date.now();
    this.#deadline ??= now + this.limits.renderTime;
    if (now > this.#deadline) throw limitError("rendering", "renderTime", this.limits);
  }
}
