import { symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { problems, project, prompts, registry } from "../../../test/project.ts";

const AGENTS = ["src/agents/a.prompt", "src/agents/deep/b.prompt"];
const OTHERS = ["src/[id]/c.prompt", "top.prompt", ".prompts/d.PROMPT"];
const SKIPPED = [
  "node_modules/x/e.prompt",
  "src/node_modules/f.prompt",
  ".prompts/client/g.prompt",
  ".cache/h.prompt",
  "src/.prompts/partials/i.prompt",
  "src/agents/._a.prompt",
  "src/agents/notes.md",
];

/** Each file has one problem, so the report lists the files that were found. */
function setUp(): void {
  const files = [...AGENTS, ...OTHERS, ...SKIPPED, ".prompts/partials/p.prompt"];
  project(Object.fromEntries(files.map((path) => [path, "{{ ghost }}"])), "my [app]");
  symlinkSync(resolve("top.prompt"), "link.prompt");
  symlinkSync(resolve("."), "src/loop", "junction");
}

const found = async (...args: string[]) =>
  (await problems(...args)).map(({ file }) => file).toSorted();

test.each<[string[], string[]]>([
  [[], [...AGENTS, ...OTHERS]],
  [["--includes", "src\\agents\\**"], AGENTS],
  [["--includes", ".\\src\\agents\\"], AGENTS],
  [["-r", "./src/agents/**/*.prompt"], AGENTS],
  [["-r", "src/agents"], AGENTS],
  [["-r", "**/agents"], AGENTS],
  [["-r", "src/agents/*.prompt"], ["src/agents/a.prompt"]],
  [["-r", "src/{agents,none}/**"], AGENTS],
  [["-r", "src/[id]/*.prompt"], ["src/[id]/c.prompt"]],
  [
    ["-r", "src/agents", "src/agents/a.prompt", "-r", "top.prompt"],
    [...AGENTS, "top.prompt"],
  ],
  [
    [
      "-r",
      "top.prompt",
      "link.prompt",
      "src/agents/notes.md",
      "node_modules/x/e.prompt",
      ".prompts/partials/p.prompt",
    ],
    ["top.prompt"],
  ],
  [["-r", "!src/agents"], OTHERS],
  [["-r", "{src/agents,none}/**"], AGENTS],
  [["-r", ".cache"], [".cache/h.prompt"]],
  [["--excludes", "src\\agents"], OTHERS],
  [["--excludes", "**/deep/**", "**/a.prompt"], OTHERS],
  [["-r", "src", "!src/[id]"], AGENTS],
])("%j", async (args, files) => {
  setUp();
  expect(await found(...args)).toEqual(files.toSorted());
});

test("an absolute glob works under a folder with brackets", async () => {
  setUp();
  expect(await found("-r", resolve("src/agents/**"))).toEqual(AGENTS);
});

test("no match is an error that shows the patterns", async () => {
  setUp();
  const { code, stderr } = await prompts("generate", "-r", "lib/**", "*.txt", "--excludes", "x");
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining('matches "lib/**", "*.txt", except "x"'),
  ]);
  expect((await prompts("generate", "-r", "")).code).toBe(2);
});

test("partials come from --partials, else from beside --out, else from .prompts/partials", async () => {
  project({
    "a.prompt": "{% render 'p' %}",
    ".prompts/partials/p.prompt": "default",
    "gen/partials/p.prompt": "beside",
  });
  const rendered = async (...args: string[]) => (await prompts("render", "a", ...args)).stdout;
  expect(await rendered("--out", "gen/client")).toBe("beside\n");
  expect(await rendered("--out", "elsewhere/client")).toBe("default\n");
  expect((await registry("-r", "a.prompt", "--partials", "gen\\partials")).a.render()).toBe(
    "beside",
  );
  expect((await prompts("lint", "-p", "none")).stderr).toContain('"none" is not a folder');
});
