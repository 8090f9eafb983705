import type { Liquid } from "liquidjs";

const DAY = /^\d{4}-\d\d-\d\d$/;

/** JavaScript reads `2024-03-01` as UTC, so west of Greenwich the date filters would print 29 February. */
export function keepDays(liquid: Liquid): void {
  for (const [name, filter] of Object.entries(liquid.filters)) {
    if (!name.startsWith("date") || typeof filter !== "function") continue;
    liquid.registerFilter(name, function (value: unknown, ...args: unknown[]) {
      const isDay = typeof value === "string" && DAY.test(value);
      if (!isDay || Number.isNaN(Date.parse(value))) return filter.call(this, value, ...args);
      // A day has no time zone to convert from.
      if (name === "date" && args.length > 1) return filter.call(this, value, args[0], 0);
      return filter.call(this, `${value}T00:00`, ...args);
    });
  }
}
