/** What one prompt may use. Every default is far above real use; `Infinity` turns a limit off. */
export interface Limits {
  /** Characters in a template or a partial. Default: 1,000,000. */
  templateSize: number;
  /** Milliseconds for one render. Default: 5,000. */
  renderTime: number;
  /** Characters in the output, and the size of any one range, capture or filter result. Default: 10,000,000. */
  outputSize: number;
  /** How deeply partials may nest. Default: 32. */
  partialDepth: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  templateSize: 1_000_000,
  renderTime: 5000,
  outputSize: 10_000_000,
  partialDepth: 32,
};

const UNITS: Record<keyof Limits, string> = {
  templateSize: "characters",
  renderTime: "ms",
  outputSize: "characters or items",
  partialDepth: "levels",
};

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) {
      throw new TypeError(`Unknown limit "${name}". Use ${Object.keys(limits).join(", ")}.`);
    }
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value > 0)) {
      throw new TypeError(`limits.${name} must be a number above 0, but is ${String(value)}.`);
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

export function describeLimit(subject: string, name: keyof Limits, limits: Limits): string {
  return `${subject} exceeds the ${name} limit of ${limits[name].toLocaleString("en-US")} ${UNITS[name]}`;
}

export function limitError(subject: string, name: keyof Limits, limits: Limits): RangeError {
  return new RangeError(`${describeLimit(subject, name, limits)} (set by limits.${name})`);
}
