import { styleText } from "node:util";

const STYLES = ["bold", "dim", "red", "yellow", "green", "cyan"] as const;

export type Colors = Record<(typeof STYLES)[number], (text: string) => string>;

/** Styles for text bound for `stream`. They do nothing under `NO_COLOR` or outside a terminal. */
export function colors(stream: NodeJS.WriteStream = process.stdout): Colors {
  const on = wantsColor(stream);
  const entries = STYLES.map((style) => [
    style,
    (text: string) => (on ? styleText(style, text, { validateStream: false }) : text),
  ]);
  return Object.fromEntries(entries) as Colors;
}

function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return stream.isTTY && TERM !== "dumb";
}
