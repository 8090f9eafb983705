import { lines } from "../runs/stored-text.ts";

// The interface reads all text as Markdown and has no way to escape it, so `rm *a*` would be
// approved as "rm a". These characters pass through it as code points that Unicode keeps for
// internal use, and are put back on the way to the screen.
const MARKS = "*_`|#>+-";
const FIRST = 0xfdd0;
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

/** Passes on the pieces of one streamed text. Its Markdown is drawn, but not in code or a snake_case name. */
export function prose(): (delta: string) => string {
  let isCode = false;
  const mark = (character: string): string => {
    if (character === "`") isCode = !isCode;
    return character === "_" || (isCode && character !== "`") ? protect(character) : character;
  };
  return (delta) => harmless(delta.replaceAll("\r", "")).replace(/[*_`|#>+-]/g, mark);
}

function harmless(text: string): string {
  return lines(text.replace(HIDDEN, "\uFFFD")).join("\n");
}
