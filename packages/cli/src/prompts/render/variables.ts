import { existsSync } from "node:fs";
import { type ParseError, parse } from "jsonc-parser";
import { CliError, UsageError } from "../../errors.ts";
import { suggest } from "../../suggest.ts";
import { fromFlag } from "../paths.ts";
import type { Field, Fields } from "../pipeline/parse/schema.ts";
import { toBoolean } from "../pipeline/parse/yaml.ts";
import { read } from "../pipeline/read.ts";

type Values = Record<string, unknown>;

/** Reads a `--vars` file, which may have comments and trailing commas. */
export function readVariables(file: string): Values {
  if (!existsSync(fromFlag(file))) throw new CliError(`--vars: there is no file "${file}".`);
  const source = read(fromFlag(file));
  const refuse = (offset: number, message: string): CliError => {
    const { line, column } = source.locate(offset);
    return new CliError(`${source.file}:${line}:${column} ${message}`);
  };
  const [problem] = source.diagnostics;
  if (problem) throw refuse(problem.range.begin, problem.message);

  const errors: ParseError[] = [];
  const values: unknown = parse(source.text, errors, { allowTrailingComma: true });
  if (errors[0]) throw refuse(errors[0].offset, "The file is not valid JSON.");
  if (!isObject(values)) throw refuse(0, "The file must hold a JSON object of variables.");
  return values;
}

/** Applies `--var` flags to `values`, reading each as the type that the prompt declares. */
export function setVariables(values: Values, flags: string[], fields: Fields): void {
  const started = new Set<string>();
  for (const flag of flags) {
    const [, name, text = ""] = /^([^=]+)=(.*)$/s.exec(flag) ?? [];
    if (name === undefined) throw new UsageError(`--var takes name=value, but got "${flag}".`);
    const keys = fields.has(name) ? [name] : name.split(".");
    const field = findField(keys, fields);

    let parent = values;
    for (const key of keys.slice(0, -1)) {
      const child = Object.hasOwn(parent, key) ? parent[key] : undefined;
      parent = parent[key] = isObject(child) ? child : {};
    }
    const key = keys.at(-1) ?? name;
    const value = convert(text, field);
    if (field?.type !== "array" || Array.isArray(value)) {
      parent[key] = value;
    } else {
      const earlier = started.has(name) ? (parent[key] as unknown[]) : [];
      parent[key] = [...earlier, convert(text, field.items)];
    }
    started.add(name);
  }
}

/** Gives `undefined` inside an object that declares no properties. */
function findField(keys: string[], fields: Fields): Field | undefined {
  let field: Field | undefined;
  for (const key of keys) {
    if (field?.type === "object" && !field.properties?.size) return undefined;
    const level: Fields = field ? (field.properties ?? new Map()) : fields;
    field = level.get(key);
    if (field === undefined) {
      throw new CliError(
        `The prompt has no variable "${keys.join(".")}".`,
        suggest(key, level.keys(), "Declared"),
      );
    }
  }
  return field;
}

/** Text that does not fit the type is passed on as it is, for the schema to refuse by name. */
function convert(text: string, field: Field | undefined): unknown {
  if (field === undefined || field.type === "string") return text;
  if (field.type === "boolean") return toBoolean(text) ?? text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function isObject(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
