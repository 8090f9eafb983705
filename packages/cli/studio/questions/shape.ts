/** The control that fits a JSON Schema. Whatever has none is typed as JSON. */
export type Shape = {
  title?: string;
  description?: string;
  initial?: unknown;
  isNullable?: boolean;
} & (
  | { kind: "json" }
  | { kind: "boolean" }
  | { kind: "string"; format?: string }
  | { kind: "number"; isWhole: boolean; min?: number; max?: number }
  | { kind: "choice"; options: unknown[] }
  | { kind: "list"; item: Shape }
  | { kind: "object"; fields: { name: string; shape: Shape; isRequired: boolean }[] }
);

interface Schema {
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  format?: string;
  minimum?: number;
  maximum?: number;
  enum?: unknown[];
  const?: unknown;
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: unknown;
  prefixItems?: unknown;
  properties?: Record<string, unknown>;
  required?: string[];
}

export function shapeOf(given: unknown): Shape {
  if (typeof given !== "object" || given === null) return { kind: "json" };
  const schema = given as Schema;
  const { title, description, default: initial, type } = schema;
  const ways =
    schema.anyOf ?? schema.oneOf ?? [type].flat().map((each) => ({ ...schema, type: each }));
  const [way, ...others] = ways.filter((each) => each.type !== "null");
  const notes = Object.entries({ title, description, initial }).filter(
    ([, note]) => note !== undefined,
  );

  const options = ways.map(optionsOf);
  let shape: Shape = { kind: "json" };
  if (options.every((each) => each !== undefined))
    shape = { kind: "choice", options: [...new Set(options.flat())] };
  else if (way && others.length === 0) {
    const inner = (schema.anyOf ?? schema.oneOf) ? shapeOf(way) : byType(way);
    shape = ways.length > 1 ? { ...inner, isNullable: true } : inner;
  }
  return { ...shape, ...Object.fromEntries(notes) };
}

/**
 * The answer that a filled-in form stands for. A control that was left empty gives nothing where
 * its field is optional, and otherwise `null`, an empty text or list, or `false`.
 */
export function toAnswer(shape: Shape, draft: unknown, isRequired = true): unknown {
  if (draft === undefined && !isRequired) return undefined;
  if (draft === null || (draft === undefined && shape.isNullable)) return null;
  if (shape.kind === "object") {
    const given = new Map(Object.entries(draft ?? {}));
    const entries = shape.fields.map((field) => [
      field.name,
      toAnswer(field.shape, given.get(field.name), field.isRequired),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  if (shape.kind === "list")
    return ((draft ?? []) as unknown[]).map((item) => toAnswer(shape.item, item));
  if (draft !== undefined) return draft;
  return shape.kind === "string" ? "" : shape.kind === "boolean" ? false : undefined;
}

/** What a form holds before anything is typed: the schema's defaults, and values that have no alternative. */
export function toDraft(shape: Shape, isRequired = true): unknown {
  if (shape.initial !== undefined || !isRequired || shape.isNullable) return shape.initial;
  if (shape.kind === "choice" && shape.options.length === 1) return shape.options[0];
  if (shape.kind !== "object") return undefined;
  return Object.fromEntries(
    shape.fields.map((field) => [field.name, toDraft(field.shape, field.isRequired)]),
  );
}

function optionsOf(schema: Schema): unknown[] | undefined {
  if (schema.type === "null") return [null];
  return schema.const === undefined ? schema.enum : [schema.const];
}

function byType({
  type,
  format,
  minimum,
  maximum,
  items,
  prefixItems,
  properties = {},
  required = [],
}: Schema): Shape {
  if (type === "boolean") return { kind: "boolean" };
  if (type === "string") return { kind: "string", format };
  if (type === "number" || type === "integer")
    return { kind: "number", isWhole: type === "integer", min: minimum, max: maximum };
  if (type === "array" && items && !Array.isArray(items) && !prefixItems)
    return { kind: "list", item: shapeOf(items) };
  const fields = Object.entries(properties).map(([name, schema]) => ({
    name,
    shape: shapeOf(schema),
    isRequired: required.includes(name),
  }));
  return fields.length > 0 ? { kind: "object", fields } : { kind: "json" };
}
