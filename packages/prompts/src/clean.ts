/** A piece of a file, and where it starts. */
export interface Span {
  text: string;
  offset: number;
}

export interface Parts {
  frontmatter: Span | undefined;
  body: Span;
  /** The file opens its frontmatter and never closes it, so all of it counts as the body. */
  unclosed: boolean;
}

/** The body of a `.prompt` file: no frontmatter, no blank lines after it, no last line end. */
export function clean(text: string): string {
  return split(normalize(text)).body.text;
}

/** Drops byte-order marks and makes every line end `\n`. */
export function normalize(text: string): string {
  return text.replace(/^\uFEFF+/, "").replaceAll(/\r\n?/g, "\n");
}

export function split(text: string): Parts {
  const opening = /^\s*---[^\S\n]*(?:\n|$)/.exec(text);
  if (opening === null) return { frontmatter: undefined, body: bodyFrom(text, 0), unclosed: false };

  const offset = opening[0].length;
  const fence = /(?<=\n)---[^\S\n]*(?:\n|$)/g;
  fence.lastIndex = offset;
  const closing = fence.exec(text);
  if (closing === null) return { frontmatter: undefined, body: bodyFrom(text, 0), unclosed: true };
  return {
    frontmatter: { text: text.slice(offset, closing.index), offset },
    body: bodyFrom(text, fence.lastIndex),
    unclosed: false,
  };
}

function bodyFrom(text: string, start: number): Span {
  const offset = start + (/^\s*\n/.exec(text.slice(start))?.[0].length ?? 0);
  return { text: text.slice(offset, text.endsWith("\n") ? -1 : undefined), offset };
}
