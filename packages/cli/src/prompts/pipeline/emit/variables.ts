import { type Field, type Fields, isCollection, isOptional } from "../parse/schema.ts";
import { block, docComment, literal, propertyKey } from "./literals.ts";

/** A Zod schema as source. Its type is spelled out for declaration files and `isolatedDeclarations`. */
export interface ZodSource {
  value: string;
  type: string;
}

const SCALARS = {
  string: { ts: "string", value: "z.string()", type: "z.ZodString" },
  number: { ts: "number", value: "z.number()", type: "z.ZodNumber" },
  integer: { ts: "number", value: "z.int()", type: "z.ZodInt" },
  boolean: { ts: "boolean", value: "z.boolean()", type: "z.ZodBoolean" },
  unknown: { ts: "unknown", value: "z.unknown()", type: "z.ZodUnknown" },
};

/** The type that callers see, with the descriptions as JSDoc. */
export function variablesType(fields: Fields): string {
  const members = [...fields].map(([name, field]) => {
    const tag = field.default === undefined ? undefined : `@default ${literal(field.default)}`;
    const type = isOptional(field) ? `?: ${typeOf(field)} | undefined` : `: ${typeOf(field)}`;
    return `${docComment(field.description, tag)}${propertyKey(name)}${type};`;
  });
  return block(members);
}

function typeOf(field: Field): string {
  if (field.enum) return field.enum.map(literal).join(" | ");
  if (field.type === "object")
    return field.properties?.size ? variablesType(field.properties) : "object";
  if (field.type !== "array") return SCALARS[field.type].ts;
  const item = field.items ? typeOf(field.items) : "unknown";
  return /^\w+$/.test(item) ? `readonly ${item}[]` : `ReadonlyArray<${item}>`;
}

export function zodObject(fields: Fields): ZodSource {
  const members = [...fields].map(([name, field]) => ({
    key: propertyKey(name),
    ...zodMember(field),
  }));
  return {
    value: `z.object(${block(members.map(({ key, value }) => `${key}: ${value},`))})`,
    type: `z.ZodObject<${block(members.map(({ key, type }) => `${key}: ${type};`))}>`,
  };
}

/** Liquid answers a missing `size` with the number of keys, unless the key is there and empty. */
export function hasOptionalSize({ properties }: Field): boolean {
  const size = properties?.get("size");
  return size?.required === false && size.default === undefined;
}

function zodMember(field: Field): ZodSource {
  let { value, type } = zodValue(field);
  if (field.default !== undefined) {
    // A prefault is parsed like any input, so the defaults inside it apply too.
    const [method, wrapper] = isCollection(field)
      ? ["prefault", "ZodPrefault"]
      : ["default", "ZodDefault"];
    [value, type] = [`${value}.${method}(${literal(field.default)})`, `z.${wrapper}<${type}>`];
  } else if (!field.required) {
    [value, type] = [`${value}.optional()`, `z.ZodOptional<${type}>`];
  }
  return {
    value: field.description ? `${value}.describe(${literal(field.description)})` : value,
    type,
  };
}

function zodValue(field: Field): ZodSource {
  if (field.enum) {
    const choices = field.enum.map(literal);
    return {
      value: `z.literal([${choices.join(", ")}])`,
      type: `z.ZodLiteral<${choices.join(" | ")}>`,
    };
  }
  if (field.type === "array") {
    const item = field.items ? zodValue(field.items) : SCALARS.unknown;
    return { value: `z.array(${item.value})`, type: `z.ZodArray<${item.type}>` };
  }
  if (field.type !== "object") return SCALARS[field.type];
  if (!field.properties?.size)
    return { value: "z.looseObject({})", type: "z.ZodObject<{}, z.core.$loose>" };
  const { value, type } = zodObject(field.properties);
  const keepSize = hasOptionalSize(field)
    ? ".overwrite((value) => ({ ...value, size: value.size }))"
    : "";
  return { value: value + keepSize, type };
}
