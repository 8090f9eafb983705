// Everything that a user wrote enters generated source through one of these functions.

export function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll(/[\u2028\u2029]/g, escape);
}

/** Keeps line breaks as they are, so that a template reads and diffs like its file. */
export function templateLiteral(text: string): string {
  const escaped = text
    .replaceAll(/[\\`]|\$(?={)/g, "\\$&")
    .replaceAll(/(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029\uFEFF]/gu, escape);
  return `\`${escaped}\``;
}

export function propertyKey(name: string): string {
  if (name === "__proto__") return `[${literal(name)}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : literal(name);
}

/** A JSDoc comment with its line end, or nothing when there is nothing to say. */
export function docComment(description: string | undefined, tag?: string): string {
  // An `@` that starts a word would open a tag, and `@internal` can even remove the declaration.
  const text = description?.replaceAll(/(?<=^|\s)@/g, "\\@");
  const lines = [text, tag]
    .flatMap((part) => (part ? part.split(/\r\n|[\n\r\u2028\u2029]/) : []))
    .map((line) => line.replaceAll("*/", "*\\/").replaceAll(/[\p{Cc}\p{Cs}]/gu, " "));
  if (lines.length <= 1) return lines.length === 0 ? "" : `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** Members between braces, one to a line. They must hold no template literal, which indenting would change. */
export function block(members: string[]): string {
  if (members.length === 0) return "{}";
  return `{\n${members.map((member) => `  ${member.replaceAll("\n", "\n  ")}`).join("\n")}\n}`;
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
