import { createPrompt, createPromptGroup, createPromptRegistry } from "@funkai/prompts";
import { expect, test } from "vitest";
import { z } from "zod";

const greet = () =>
  createPrompt({ name: "greet", template: "Hi {{ who }}", schema: z.object({ who: z.string() }) });

test("a group tags copies and leaves the originals", () => {
  const original = greet();
  const group = createPromptGroup("team", { greet: original });
  expect(group.greet.group).toBe("team");
  expect(group.greet.render({ who: "you" })).toBe("Hi you");
  expect(createPromptGroup("list", [original]).map((each) => each.group)).toEqual(["list"]);
  expect(original.group).toBeUndefined();
});

test("the registry is frozen at every level, even under keys that a prompt also has", () => {
  const registry = createPromptRegistry({
    a: { render: greet(), name: greet(), schema: { deep: greet() } },
  });
  const levels = [
    registry,
    registry.a,
    registry.a.render,
    registry.a.schema,
    registry.a.schema.deep,
  ];
  expect(levels.map((level) => Object.isFrozen(level))).toEqual([true, true, true, true, true]);
});

test("schemas stay usable in a registry", () => {
  const { schema, render } = createPromptRegistry({ greet: greet() }).greet;
  expect(render({ who: "you" })).toBe("Hi you");
  expect(schema.extend({ n: z.number() }).safeParse({ who: "you" }).success).toBe(false);
  expect(z.toJSONSchema(schema).required).toEqual(["who"]);
});
