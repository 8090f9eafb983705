import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { engine } from "@funkai/prompts";
import { createEngine, PARTIALS_DIR } from "@funkai/prompts/node";
import { afterAll, expect, test } from "vitest";

const root = mkdtempSync(join(tmpdir(), "funkai-engine-"));
const folder = join(root, "partials");
mkdirSync(join(folder, "team"), { recursive: true });
const list =
  "\uFEFF---\r\ntrim: true\r\n---\r\n{% for x in xs %}\r\n- {{ x }}\r\n{% endfor %}\r\né\r\n";
writeFileSync(join(folder, "team/list.prompt"), list, "utf16le");
writeFileSync(join(folder, "legacy.prompt"), "café", "latin1");
writeFileSync(join(folder, "self.prompt"), "{% render 'self' %}");
writeFileSync(join(root, "outside.prompt"), "outside");
afterAll(() => rmSync(root, { recursive: true }));

test("reads partials as the CLI does, then the built-in ones", async () => {
  const text = await createEngine(folder).parseAndRender(
    "{% render 'team/list', xs: xs %} {% render 'tools' %}",
    { xs: [1, 2] },
  );
  expect(text).toBe("- 1\n- 2\né <tools>\nNo tools are available.\n</tools>");
});

test.each([
  ["../outside", "there is no partial"],
  [join(root, "outside"), "there is no partial"],
  ["legacy", "Windows-1252"],
  ["self", "partialDepth limit of 3"],
])("refuses %s", (name, message) => {
  const limited = createEngine(folder, { limits: { partialDepth: 3 } });
  expect(() => limited.parseAndRenderSync("{% render name %}", { name })).toThrow(message);
});

test("passes Liquid's options on", () => {
  expect(createEngine(folder, { globals: { a: 1 } }).parseAndRenderSync("{{ a }}")).toBe("1");
});

test("PARTIALS_DIR holds the built-in partials", () => {
  const values = { role: "a", desc: "b" };
  const template = "{% include name %}";
  // By a name that is not built in, so that only the folder can answer.
  const fromDisk = createEngine(join(PARTIALS_DIR, "..")).parseAndRenderSync(template, {
    ...values,
    name: "partials/identity",
  });
  expect(fromDisk).toBe(engine.parseAndRenderSync(template, { ...values, name: "identity" }));
});
