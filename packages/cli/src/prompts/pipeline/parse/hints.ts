export const RAW_HINT = "To print it as it is, wrap it in {% raw %} … {% endraw %}.";
export const ASSIGN_HINT = "Apply the filter in an {% assign %} first.";

const STRINGS = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gs;

/** Habits from JavaScript, Jinja and word processors, for which Liquid's errors name no fix. */
const HABITS: [RegExp, string][] = [
  [/[“”‘’]/, "Use straight quotes."],
  [/["']/, `A quote is never closed. Text that holds ' goes between " and ".`],
  [/&&|\|\|/, 'Liquid writes "and" and "or".'],
  [/\belse\s+if\b/, 'Liquid writes "elsif".'],
  [/^{%-?\s*set\s/, "Liquid writes {% assign name = value %}."],
  [/^{%-?\s*endrole\b/, "A message ends where the next role starts. Remove this tag."],
  [/^{%-?\s*for\s+\S+\s*,/, "Loop with {% for pair in object %}, and read pair[0] and pair[1]."],
  [/^{%-?\s*for\s+\S+\s+of\s/, "Liquid writes {% for item in list %}."],
  [/^{%-?\s*(?:render|include)\s.*=/s, "Liquid writes an argument as name: value."],
  [/^{%-?\s*(?:if|elsif|unless)\s.*\|/s, ASSIGN_HINT],
  [
    /^{%-?\s*(?:if|elsif|unless)\s.*(?:[^=!<>]=[^=]|[=!]==|<>)/s,
    'Liquid compares with "==" and "!=".',
  ],
  [/^{%-?\s*(?:if|elsif|unless)\s.*\sin\s/s, 'Liquid writes "list contains item".'],
  [/!(?!=)/, 'Liquid writes "not value".'],
  [/\?\?/, "Liquid writes {{ value | default: other }}."],
  [/\s\?\s/, "Liquid writes {% if value %} … {% else %} … {% endif %}."],
  [/\s[-+*/]\s/, "Liquid calculates with filters: plus, minus, times, divided_by and append."],
  [/\w\(/, 'Liquid has filters instead of calls, as in {{ list | join: ", " }}.'],
  [/\((?![^)]*\.\.)/, "Liquid has no parentheses. Nest the conditions instead."],
  [/^{{.*\|/s, "Liquid writes a filter as | name: first, second."],
];

/** How to mend a tag or an output that makes no sense to Liquid. */
export function markupHint(markup: string): string | undefined {
  const code = withoutStrings(markup);
  const habit = HABITS.find(([pattern]) => pattern.test(code))?.[1];
  // Double braces are as likely to belong to a code sample.
  return markup.startsWith("{{") ? [habit, RAW_HINT].filter(Boolean).join(" ") : habit;
}

export function withoutStrings(markup: string): string {
  return markup.replaceAll(STRINGS, "…");
}
