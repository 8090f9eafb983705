import { DEFAULT_LIMITS, describeLimit } from "@funkai/prompts/internal";
import { Output, Tag, type Template, type Token, TypeGuards, Value } from "liquidjs";
import { didYouMean } from "../../../suggest.ts";
import { LIMITS_HINT, type PromptFile } from "../parse.ts";
import { HANDLEBARS, handlebarsHint } from "../parse/handlebars.ts";
import { liquid } from "../parse/liquid.ts";
import type { Range } from "../source.ts";

/** These stop reading at a filter, without a word. */
const TAKE_NO_FILTERS = new Set(["for", "tablerow", "render", "include"]);

/** Where a token of the body stands in its file. */
export function rangeOf({ body }: PromptFile, { begin, end }: Range): Range {
  return { begin: body.offset + begin, end: body.offset + end };
}

/** Reports what Liquid parses without complaint and then gets wrong. False if the node makes no sense. */
export function checkSyntax(file: PromptFile, node: Template): boolean {
  const { source } = file;
  const range = rangeOf(file, node.token);
  const handlebars = node instanceof Output ? handlebarsHint(node.token.getText()) : undefined;
  if (handlebars !== undefined) {
    source.report("handlebars-syntax", range, HANDLEBARS, handlebars);
    return false;
  }
  if (node instanceof Tag && TAKE_NO_FILTERS.has(node.name)) {
    const rest = node.token.tokenizer.remaining().trim();
    if (rest !== "") {
      const hint = rest.startsWith("|") ? "Apply the filter in an {% assign %} first." : undefined;
      source.report("liquid-syntax", range, `"${node.name}" would ignore "${rest}".`, hint);
      return false;
    }
  }

  let sound = true;
  for (const argument of node.arguments?.() ?? []) {
    if (!(argument instanceof Value)) {
      checkRange(file, argument);
      continue;
    }
    const { postfix } = argument.initial;
    for (const token of postfix) checkRange(file, token);
    if (!isComplete(postfix)) {
      const begin = Math.min(...postfix.map((token) => token.begin));
      const end = Math.max(...postfix.map((token) => token.end));
      const message = "This expression lacks an operator or a value.";
      source.report("liquid-syntax", rangeOf(file, { begin, end }), message);
      sound = false;
    }
    for (const { name, token } of argument.filters as unknown as { name: string; token: Token }[]) {
      if (name in liquid.filters) continue;
      const at = rangeOf(file, { begin: token.begin, end: token.begin + name.length });
      source.report("unknown-filter", at, `The filter "${name}" is unknown.`, filterHint(name));
    }
  }
  return sound;
}

/** What Jinja and JavaScript call Liquid's filters. */
const FOREIGN_FILTERS = new Map(
  Object.entries({
    upper: "upcase",
    uppercase: "upcase",
    lower: "downcase",
    lowercase: "downcase",
    trim: "strip",
    length: "size",
    tojson: "json",
  }),
);

function filterHint(name: string): string | undefined {
  return didYouMean(FOREIGN_FILTERS.get(name) ?? name, Object.keys(liquid.filters));
}

function isComplete(postfix: Token[]): boolean {
  let values = 0;
  for (const token of postfix) {
    if (!TypeGuards.isOperatorToken(token)) values++;
    else if (token.operator !== "not") values--;
    if (values < 1) return false;
  }
  return values === 1;
}

function checkRange(file: PromptFile, token: Token): void {
  if (!TypeGuards.isRangeToken(token)) return;
  const limits = { ...DEFAULT_LIMITS, ...file.limits };
  if (Number(token.rhs.getText()) - Number(token.lhs.getText()) >= limits.outputSize) {
    const message = `${describeLimit("This range", "outputSize", limits)}, so rendering it will fail.`;
    file.source.report("large-range", rangeOf(file, token), message, LIMITS_HINT);
  }
}
