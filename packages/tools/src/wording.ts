/** The most text that one call shows a model. */
export const MAX_OUTPUT = 50_000;

/** Such as "1 line" or "2 lines". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function formatSize(bytes: number): string {
  if (bytes < 1e3) return count(bytes, "byte");
  const [unit, size] = bytes < 1e6 ? ["KB", 1e3] : bytes < 1e9 ? ["MB", 1e6] : ["GB", 1e9];
  return `${Number((bytes / size).toFixed(1))} ${unit}`;
}

/** A result, then what the model should know about it, in brackets. */
export function withNotes(body: string, ...notes: (string | false | undefined)[]): string {
  const bracketed = notes.filter(Boolean).map((note) => `[${note}]`);
  return [body, bracketed.join("\n")].filter(Boolean).join("\n\n");
}

/** Gathers lines until there are `limit` of them or they fill the output. */
export function cappedLines(limit: number): { lines: string[]; add(line: string): boolean } {
  const lines: string[] = [];
  let length = 0;
  return {
    lines,
    add(line) {
      length += line.length + 1;
      if (lines.length >= limit || (length > MAX_OUTPUT && lines.length > 0)) return false;
      lines.push(line);
      return true;
    },
  };
}
