import { expect, test } from "vitest";
import { problems, project, prompts, registry, tree, write } from "../../test/project.ts";

test("new prompts and partials are free of problems", async () => {
  project({});
  await prompts("create", "hello");
  await prompts("create", "null");
  await prompts("create", "support/first-reply", "--out", "src");
  await prompts("create", "style", "--partial");
  expect(Object.keys(tree())).toEqual([
    ".prompts/partials/style.prompt",
    "hello.prompt",
    "null.prompt",
    "src/support/first-reply.prompt",
  ]);

  write({ "styled.prompt": "{% render 'style' %}" });
  expect(await problems()).toEqual([]);
  const all = await registry();
  expect(all.support.firstReply.render({ audience: "admins" })).toContain("Write for admins.");
  expect(all.styled.render()).toBe("Keep your answer short and plain.");
});

test("never overwrites", async () => {
  project({ "hello.prompt": "mine" });
  expect(await prompts("create", "hello.prompt")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("already exists"),
  });
  expect(tree()).toEqual({ "hello.prompt": "mine" });
});

test.each(["MyPrompt", "../my-prompt", "/my prompt"])("refuses the name %s", async (name) => {
  project({});
  expect(await prompts("create", name)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "my-prompt"?'),
  });
  expect(tree()).toEqual({});
});
