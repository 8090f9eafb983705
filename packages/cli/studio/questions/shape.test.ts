import { expect, test } from "vitest";
import { z } from "zod";
import { shapeOf, toAnswer, toDraft } from "./shape.ts";

const shapeFor = (schema: z.ZodType) => shapeOf(z.toJSONSchema(schema, { io: "input" }));
const Tree: z.ZodType = z.object({ parts: z.array(z.lazy(() => Tree)) });

test.each([
  [z.int().min(1), { kind: "number", isWhole: true, min: 1 }],
  [z.email().describe("Yours"), { kind: "string", format: "email", description: "Yours" }],
  [z.union([z.literal(1), z.literal("a")]), { kind: "choice", options: [1, "a"] }],
  [z.enum(["a"]).nullable(), { kind: "choice", options: ["a", null] }],
  [z.number().nullable(), { kind: "number", isNullable: true }],
  [z.array(z.boolean()), { kind: "list", item: { kind: "boolean" } }],
  [z.union([z.string(), z.number()]), { kind: "json" }],
  [z.record(z.string(), z.number()), { kind: "json" }],
  [z.tuple([z.string()]), { kind: "json" }],
  [z.tuple([z.string()], z.number()), { kind: "json" }],
  [z.unknown(), { kind: "json" }],
  [Tree, { fields: [{ shape: { kind: "list", item: { kind: "json" } } }] }],
])("finds the control for schema %#", (schema, shape) => {
  expect(shapeFor(schema)).toMatchObject(shape);
});

test("an untouched form gives defaults and empty values, and leaves out what is optional", () => {
  const shape = shapeFor(
    z.object({
      kind: z.literal("plan"),
      seats: z.number().default(5),
      note: z.string().optional(),
      owner: z.object({ name: z.string() }).nullable(),
      inner: z.object({ text: z.string(), on: z.boolean(), tags: z.array(z.string()) }),
    }),
  );
  expect(toAnswer(shape, toDraft(shape))).toStrictEqual({
    kind: "plan",
    seats: 5,
    owner: null,
    inner: { text: "", on: false, tags: [] },
  });
});

test("a default of null stays null", () => {
  const shape = shapeFor(z.object({ tags: z.array(z.string()).nullable().default(null) }));
  expect(toAnswer(shape, toDraft(shape))).toEqual({ tags: null });
});
