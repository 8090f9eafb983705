import { type Fragment, isFragment, refuse } from "./fragment.ts";
import { fragmentsOf, splicesOf } from "./graph.ts";
import { nameOf } from "./text.ts";

/** Mermaid's brackets for each type. Files and folders get the plain box. */
const SHAPES: Partial<Record<Fragment["type"], [string, string]>> = {
  member: ["([", "])"],
  group: ["[[", "]]"],
  role: ["{{", "}}"],
  toolkit: ["[/", "/]"],
  action: [">", "]"],
  channel: ["[(", ")]"],
  groupChat: ["[(", ")]"],
};

/** A Mermaid flowchart of all that can be reached from `root`, with an arrow for each splice. */
export function orgChart(root: Fragment): string {
  if (!isFragment(root))
    refuse("`orgChart` takes a fragment, such as the member that `org` was given.");
  const nodes = new Map(fragmentsOf(root).map((fragment, index) => [fragment, `n${index}`]));
  const boxes = [...nodes].map(([fragment, node]) => {
    const [open, close] = SHAPES[fragment.type] ?? ["[", "]"];
    return `${node}${open}"${escape(nameOf(fragment))}"${close}`;
  });
  const arrows = [...nodes].flatMap(([fragment, node]) => {
    const targets = new Set([...splicesOf(fragment), "parent" in fragment && fragment.parent]);
    return [...targets].flatMap((target) => {
      const other = nodes.get(target as Fragment);
      return other === undefined ? [] : [`${node} --> ${other}`];
    });
  });
  return ["flowchart TD", ...boxes, ...arrows].join("\n  ");
}

/** Anything that Mermaid, Markdown or HTML could act on becomes a character code. */
function escape(label: string): string {
  return label.replace(/[^\p{L}\p{M}\p{N} @./-]/gu, (character) => `#${character.codePointAt(0)};`);
}
