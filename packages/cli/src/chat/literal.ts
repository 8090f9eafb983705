import { lines } from "../runs/stored-text.ts";

// The interface reads all text as Markdown and has no way to escape it, so `rm *a*` would be
// approved as "rm a". These characters pass through it as code points that Unicode keeps for
// internal use, and are put back on the way to the screen.
const MARKS = "*_`|#>+-";
const FIRST = 0xfdd0;
const TIMES = /^\S \* $|\d\*\d$/;
const HIDDEN = /[\uFDD0-\uFDD7]/g;

export function protect(text: string): string {
  return text.replace(/[*_`|#>+-]/g, (mark) => String.fromCharCode(FIRST + MARKS.indexOf(mark)));
}

export function reveal(text: string): string {
  return text.replace(HIDDEN, (hidden) => MARKS[hidden.charCodeAt(0) - FIRST] ?? "");
}

/** Text from a model, a tool or a store, which must show as it is and cannot drive the terminal. */
export function literal(text: string): string {
  return protect(harmless(text));
}

/**
 * Passes on the pieces of one streamed text. Its Markdown is drawn, but not in code, a snake_case
 * name or a product such as 2 * 3.
 */
export function prose(): (delta: string) => string {
  let isCode = false;
  let before = "";
  const mark = (character: string, at: number, text: string): string => {
    if (character === "`") isCode = !isCode;
    const isTimes = character === "*" && TIMES.test(text.slice(Math.max(0, at - 2), at + 2));
    const isLiteral = character === "_" || isTimes || (isCode && character !== "`");
    return isLiteral ? protect(character) : character;
  };
  return (delta) => {
    const text = before + harmless(delta.replaceAll("\r", ""));
    const from = before.length;
    before = text.slice(-2);
    return text.slice(from).replace(/[*_`|#>+-]/g, (each, at) => mark(each, from + at, text));
  };
}

function harmless(text: string): string {
  return lines(text.replace(HIDDEN, "\uFFFD")).join("\n");
}
