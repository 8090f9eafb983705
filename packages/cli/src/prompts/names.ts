export function isName(text: string): boolean {
  return /^[a-z0-9-]+$/.test(text);
}

/** States the rule for a name, or for several joined by `separator`, and offers a spelling. */
export function nameHint(text: string, separator?: "/"): string {
  const parts = separator ? text.split(/[/\\.]/) : [text];
  const spelling = parts.map(kebabCase).filter(Boolean).join("/");
  const rule = `Use lower-case letters, digits and hyphens${separator ? ', with "/" between the parts' : ""}.`;
  return spelling === "" ? rule : `${rule} Did you mean "${spelling}"?`;
}

/** The group's parts and then the name, as they are written. */
export function pathOf({ group, name }: { group: string | undefined; name: string }): string[] {
  return [...(group?.split("/") ?? []), name];
}

/** The key of a name in the registry. */
export function camelCase(name: string): string {
  const [first, ...rest] = name.split("-").filter(Boolean);
  return first === undefined ? name : first + rest.map(capitalize).join("");
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

function kebabCase(text: string): string {
  const words = text
    .normalize("NFD")
    .replaceAll(/\p{M}/gu, "")
    .replaceAll(/([a-z0-9])([A-Z])/g, "$1 $2");
  return (
    words
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join("-") ?? ""
  );
}
