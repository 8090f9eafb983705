import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { createReadOnlyTools } from "@funkai/tools";
import { describe, expect, test } from "vitest";
import { cp1252, folderWith, project, through, utf16 } from "../../test/support.ts";

const TREE = {
  ".gitignore": "\uFEFF*.log\r\nbuild/\r\n!keep.log\r\n",
  ".hidden": "hit",
  "a.log": "hit",
  "build/out.ts": "hit",
  "keep.log": "hit",
  "my docs/été.md": "hit",
  "src/.gitignore": "/made.ts\n!debug.log\n",
  "src/a.ts": "hit",
  "src/debug.log": "hit",
  "src/deep/made.ts": "hit",
  "src/made.ts": "hit",
  "src/other.log": "hit",
};
const VISIBLE = [
  ".hidden",
  "keep.log",
  "my docs/été.md",
  "src/a.ts",
  "src/debug.log",
  "src/deep/made.ts",
];

const filesOf = (shown: string) =>
  shown
    .split("\n")
    .map((line) => line.replace(/:\d+:.*/, ""))
    .filter((path) => !/\/$|\.gitignore$/.test(path));

describe.each([
  ["in a repository", { ".git/HEAD": "hit" }],
  ["outside one", {}],
])(".gitignore %s", (_, more) => {
  test.each([
    ["*", {}, VISIBLE],
    ["*.log", {}, ["keep.log", "src/debug.log"]],
    ["*.{ts,md}", {}, ["my docs/été.md", "src/a.ts", "src/deep/made.ts"]],
    ["src/*.ts", {}, ["src/a.ts"]],
    ["./src/**/*.ts", { path: "src" }, ["src/a.ts", "src/deep/made.ts"]],
    ["!*.ts", { path: "src" }, ["src/debug.log"]],
    ["*", { path: "build" }, ["build/out.ts"]],
    [
      "*.ts",
      { includeIgnored: true },
      ["build/out.ts", "src/a.ts", "src/deep/made.ts", "src/made.ts"],
    ],
  ])("find and grep agree on %s with %j", async (glob, input, expected) => {
    const { ok } = project({ ...TREE, ...more });
    expect(filesOf(await ok("find", { pattern: glob, ...input }))).toEqual(expected);
    expect(filesOf(await ok("grep", { pattern: "hit", glob, ...input }))).toEqual(expected);
  });

  test("ls says what it hides", async () => {
    expect(await project({ ...TREE, ...more }).ok("ls", {})).toBe(
      ".gitignore\n.hidden\nkeep.log\nmy docs/\nsrc/\n\n[.gitignore hides 2 paths. Set includeIgnored to cover them.]",
    );
  });
});

test("rules above the working folder count, up to the top of its repository", async () => {
  const { at } = folderWith({
    ".gitignore": "*.ts",
    "repo/.git/HEAD": "",
    "repo/.gitignore": "*.log",
    "repo/app/a.log": "hit",
    "repo/app/a.ts": "hit",
  });
  const { ok } = through(createReadOnlyTools({ cwd: at("repo/app") }));
  expect(await ok("find", { pattern: "*" })).toBe("a.ts");
  expect(await ok("grep", { pattern: "hit" })).toBe("a.ts:1:hit");
});

test("ls and find on what is empty, missing, odd or too much", async () => {
  const { ok, error, at } = project({ a: "", b: "", "-c/...": "" });
  mkdirSync(at("empty"));
  execFileSync("mkfifo", [at("fifo")]);
  expect(await ok("ls", { path: "." })).toBe("-c/\na\nb\nempty/\nfifo|");
  expect(await ok("ls", { path: "empty" })).toBe("[Nothing to list.]");
  expect(await ok("find", { pattern: "*", path: "-c" })).toBe("-c/...");
  expect(await ok("find", { pattern: "--help" })).toBe("[Nothing matches.]");
  expect(await ok("find", { pattern: "?", limit: 2 })).toBe("a\nb");
  expect(await ok("find", { pattern: "?", limit: 1 })).toMatch(/^a\n\n\[There are more/);
  expect(await ok("grep", { pattern: "x" })).toBe("[No matches.]");
  expect(await error("ls", { path: "a" })).toContain("is a file");
  for (const name of ["ls", "find", "grep"])
    expect(await error(name, { pattern: "x", path: "no" })).toContain("does not exist");
});

describe("grep", () => {
  test.each([
    [{ pattern: "a.c" }, "-f:1:abc\n-f:2:a.c"],
    [{ pattern: "a.c", literal: true }, "-f:2:a.c"],
    [{ pattern: "^ABC$", ignoreCase: true }, "-f:1:abc"],
    [{ pattern: "--version", path: "-f" }, "-f:3:--version"],
    [{ pattern: "a(?=b)" }, "-f:1:abc"],
    [{ pattern: "abc|end", context: 1 }, "-f:1:abc\n-f-2-a.c\n--\n-f-4-\n-f:5:end"],
  ])("%j", async (input, expected) => {
    const { ok } = project({ "-f": "abc\r\na.c\r\n--version\r\n\r\nend\r\n" });
    expect(await ok("grep", input)).toBe(expected);
  });

  test.each(["café 5 €", "caf. 5", "(?i)CAFÉ", "caf"])(
    "finds %s in every encoding, once",
    async (pattern) => {
      const text = "x\ncafé 5 €\n";
      const { ok } = project({
        a: text,
        b: utf16(`\uFEFF${text}`),
        c: utf16(`\uFEFF${text}`, "be"),
        d: cp1252(text),
        "e.bin": Buffer.concat([cp1252(text), Buffer.alloc(9)]),
        "f.txt": utf16(text),
      });
      const lines = ["a", "b", "c", "d"].map((name) => `${name}:2:café 5 €`);
      expect(await ok("grep", { pattern })).toBe(lines.join("\n"));
      for (const path of ["b", "d", "f.txt"])
        expect(await ok("grep", { pattern, path })).toBe(`${path}:2:café 5 €`);
    },
  );

  test("finds accents that are spelled the other way, or stand near a stray byte", async () => {
    const split = "café".normalize("NFD");
    const { ok } = project({
      a: split,
      b: Buffer.from([...Buffer.from("été\ncafé\n"), 0xff]),
      c: "cafe",
    });
    expect(await ok("grep", { pattern: "café" })).toBe(`a:1:${split}\nb:2:café`);
    expect(await ok("grep", { pattern: "caf[é]" })).toBe("b:2:café");
  });

  test("caps matches, total size and line length", async () => {
    const { ok } = project({
      many: "hit\n".repeat(500_000),
      two: "hit\nafter\n\n\nbefore\nhit\n",
      wide: `hit${"x".repeat(400)}\n`.repeat(500),
      long: `${"é".repeat(2_000_000)}needle`,
    });
    expect((await ok("grep", { pattern: "hit" })).split("\n").slice(99)).toEqual([
      "many:100:hit",
      "",
      expect.stringContaining("There are more matches"),
    ]);
    expect(await ok("grep", { pattern: "hit", path: "two", limit: 2 })).toBe(
      "two:1:hit\ntwo:6:hit",
    );
    expect(await ok("grep", { pattern: "hit", path: "two", limit: 1, context: 1 })).toMatch(
      /^two:1:hit\ntwo-2-after\n\n\[There are more/,
    );
    expect((await ok("grep", { pattern: "hit", path: "wide", limit: 500 })).length).toBeLessThan(
      50_200,
    );
    expect(await ok("grep", { pattern: "needle" })).toMatch(
      /^long:1:é{250,500} \[line cut; the match is at column=4000001\]$/,
    );
    expect(await ok("read", { path: "long", column: 4_000_001 })).toBe("1\tneedle");
  });

  test("odd names and files that turn binary do not confuse it", async () => {
    const { ok } = project({ a: `hit\n${"x\n".repeat(99_000)}\0`, "b\n:1:c": "hit" });
    expect(await ok("grep", { pattern: "hit" })).toBe("a:1:hit\nb\n:1:c:1:hit");
  });

  test("says what is wrong", async () => {
    const { error } = project({ a: "x", bin: Buffer.alloc(9) });
    expect(await error("grep", { pattern: "f(" })).toContain("set literal to true");
    expect(await error("grep", { pattern: "a\nb" })).toContain("line break");
    expect(await error("grep", { pattern: "x", path: "bin" })).toContain("binary");
    const without = project({}, { ripgrep: "funkai-no-ripgrep" });
    expect(await without.error("grep", { pattern: "x" })).toContain("needs ripgrep");
  });
});
