import { type Fragment, isFragment, type Resolved } from "./fragment.ts";
import { splicesOf } from "./graph.ts";

const SIGNS: Partial<Record<Fragment["type"], string>> = {
  member: "@",
  group: "@",
  channel: "#",
  groupChat: "#",
};

/** A fragment's text, without the indentation that it has in the source, and with each splice by its name. */
export function textOf(fragment: Fragment): string {
  const indents = [...fragment.template.join("x").matchAll(/\n([ \t]*)\S/g)].map(
    ([, indent = ""]) => indent.length,
  );
  const margin = new RegExp(`\n[ \t]{0,${indents.length === 0 ? 0 : Math.min(...indents)}}`, "g");
  const names = splicesOf(fragment).map(nameOf);
  return fragment.template
    .map((text, index) => text.replace(margin, "\n") + (names[index] ?? ""))
    .join("")
    .trim();
}

/** How a splice reads in a sentence. */
export function nameOf(splice: Resolved): string {
  if (isFragment(splice)) return (SIGNS[splice.type] ?? "") + splice.id;
  return typeof splice === "object" ? Object.keys(splice).join(", ") : String(splice);
}
