import type { z } from "zod";

const MAX_ISSUES = 10;

/** A prompt got wrong variables or could not be rendered. `cause` holds Zod's or Liquid's error. */
export class PromptError extends Error {
  override readonly name = "PromptError";
  /** The name of the prompt. */
  readonly prompt: string;

  constructor(prompt: string, problem: string, cause?: unknown) {
    super(`Prompt "${prompt}": ${problem}`, cause === undefined ? undefined : { cause });
    this.prompt = prompt;
  }
}

/** Names each wrong variable and never its value, which may be private and end up in a log. */
export function describeIssues(issues: readonly z.core.$ZodIssue[], variables: unknown): string {
  const shown = issues.slice(0, MAX_ISSUES).map(({ path, message }) => {
    const problem = message.replace(/^Invalid (?:input|option): /, "");
    if (path.length === 0) return `the variables are wrong (${problem})`;
    const name = path
      .map((key, index) =>
        typeof key === "number" ? `[${key}]` : `${index > 0 ? "." : ""}${String(key)}`,
      )
      .join("");
    const value = path.reduce((parent, key) => Object(parent)[key], variables);
    return `variable "${name}" is ${value === undefined ? "missing" : `wrong (${problem})`}`;
  });
  if (issues.length > MAX_ISSUES) shown.push(`and ${issues.length - MAX_ISSUES} more`);
  return shown.join("; ");
}
