import { Tokenizer, type TopLevelToken, TypeGuards } from "liquidjs";

/** A line with one of these prints something, so it keeps its indentation and its line end. */
const PRINTING = /^\s*(?:liquid\s+)?(?:render|include|echo|cycle|increment|decrement)\b/m;

/** What `trim: true` does: a line that holds only tags keeps them and loses its white space. */
export function dropTagLines(template: string): string {
  let result = "";
  let line = "";
  let tags = "";
  let hasText = false;
  const endLine = (): void => {
    result += tags === "" || hasText ? line : tags;
    line = tags = "";
    hasText = false;
  };

  for (const token of new Tokenizer(template).readTopLevelTokens()) {
    const source = token.getText();
    if (TypeGuards.isHTMLToken(token)) {
      for (const piece of source.split(/(?<=\n)/)) {
        line += piece;
        hasText ||= piece.trim() !== "";
        if (piece.endsWith("\n")) endLine();
      }
    } else {
      line += source;
      if (isSilent(token)) tags += source;
      else hasText = true;
    }
  }
  endLine();
  return result;
}

function isSilent(token: TopLevelToken): boolean {
  return TypeGuards.isTagToken(token) && !PRINTING.test(token.content);
}
