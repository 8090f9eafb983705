import { RAW_HINT } from "./hints.ts";

/** Handlebars forms that Liquid refuses or, worse, reads as something else; and Liquid's own. */
const FORMS: [RegExp, string][] = [
  [/^[#/]each\b|^this$|^@|^\.\.\//, "{% for item in list %} {{ item }} {% endfor %}"],
  [/^[#/^]|^else\b(?![.\w-])/, "{% if value %} … {% else %} … {% endif %}"],
  [/^>/, "{% render 'name' %}"],
  [/^!/, "{% comment %} … {% endcomment %}"],
  [/^[{&]/, "{{ value }}, which is never escaped"],
  [/^~|~$/, "{{- value -}}"],
  [/^role\s+["']/, '{% role "system" %}'],
  [/^json\s+(?!and\b|or\b|contains\b)\w/, "{{ value | json }}"],
];

/** If `markup` is a piece of Handlebars, says how Liquid writes it. */
export function handlebarsHint(markup: string): string | undefined {
  if (!markup.startsWith("{{")) return undefined;
  const content = markup.slice(2).replace(/}}$/, "").trim();
  const liquid = FORMS.find(([pattern]) => pattern.test(content))?.[1];
  return liquid && `Liquid writes ${liquid}. ${RAW_HINT}`;
}

export const HANDLEBARS = "This is Handlebars syntax, but prompts are written in Liquid.";
