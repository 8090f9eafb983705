import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CliError, isSystemError, UsageError } from "../errors.ts";
import { print } from "../output.ts";
import { camelCase, isName, nameHint } from "./names.ts";
import { DEFAULT_PARTIALS, EXTENSION, fromFlag, shortPath, withSlashes } from "./paths.ts";

interface CreateOptions {
  out?: string;
  partial?: boolean;
}

export function create(given: string, { out, partial }: CreateOptions): void {
  const path = withSlashes(given).replace(/\.prompt$/, "");
  const parts = path.split("/");
  if (!parts.every(isName))
    throw new UsageError(`"${given}" is not a valid name.`, nameHint(path, "/"));

  const file = join(fromFlag(out ?? (partial ? DEFAULT_PARTIALS : ".")), path + EXTENSION);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(file, partial ? PARTIAL : promptText(parts), { flag: "wx" });
  } catch (error) {
    if (!isSystemError(error) || error.code !== "EEXIST") throw error;
    throw new CliError(
      `${shortPath(file)} already exists.`,
      "Choose another name, or delete that file first.",
    );
  }
  const keys = parts.map(camelCase).map((key) => (/^[a-z]/.test(key) ? `.${key}` : `["${key}"]`));
  print(`Created ${shortPath(file)}`);
  print(
    partial
      ? `Use it with {% render '${path}' %}`
      : `After funkai prompts generate, it is prompts${keys.join("")}`,
  );
}

const PARTIAL = `{% comment %}A partial sees only the variables that its render tag passes to it.{% endcomment -%}
Keep your answer short and plain.
`;

function promptText(parts: string[]): string {
  const scalar = (text: string): string => (/^-|^null$/.test(text) ? `"${text}"` : text);
  const group = parts.length > 1 ? `group: ${scalar(parts.slice(0, -1).join("/"))}\n` : "";
  return `---
name: ${scalar(parts.at(-1) ?? "")}
${group}schema:
  audience:
    type: string
    description: Who will read the answer
    default: a curious newcomer
---
You are a helpful assistant. Write for {{ audience }}.
`;
}
