import { type Emitter, toValue } from "liquidjs";
import { type Limits, limitError } from "./limits.ts";
import type { PromptMessage, Role } from "./message.ts";

/** Collects rendered text up to the output limit. */
export class Text implements Emitter {
  buffer = "";
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  write(value: unknown): void {
    this.buffer += typeof value === "string" ? value : stringify(value);
    if (this.buffer.length > this.#limits.outputSize) {
      throw limitError("the output", "outputSize", this.#limits);
    }
  }
}

/**
 * The output of a whole prompt. Roles are kept as offsets beside the text, never as markers in
 * it, so there is nothing that a value could imitate.
 */
export class Transcript extends Text {
  #starts: { role: Role; at: number }[] | undefined;

  begin(role: Role): void {
    (this.#starts ??= [{ role: "user", at: 0 }]).push({ role, at: this.buffer.length });
  }

  messages(): PromptMessage[] {
    const starts = this.#starts;
    const all: PromptMessage[] = starts?.map(({ role, at }, index) => ({
      role,
      content: unpad(this.buffer.slice(at, starts[index + 1]?.at)),
    })) ?? [{ role: "user", content: this.buffer }];
    // Providers refuse empty messages.
    return all.filter(({ content }) => content !== "");
  }

  text(): string {
    if (this.#starts === undefined) return this.buffer;
    return this.messages()
      .map(({ content }) => content)
      .join("\n\n");
  }
}

/** Drops the space around a role tag but keeps the indentation of the first line below it. */
function unpad(text: string): string {
  return text.trimEnd().replace(/^(?:\s*\n|[ \t]+)/, "");
}

function stringify(drop: unknown): string {
  const value = toValue(drop);
  if (value == null) return "";
  return Array.isArray(value) ? value.map(stringify).join("") : String(value);
}
