import { execFileSync } from "node:child_process";
import { readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { basename, relative } from "node:path";
import { createCodingTools, localOperations } from "@funkai/tools";
import { describe, expect, test, vi } from "vitest";
import { folderWith, project, through } from "../../test/support.ts";

const INPUTS = {
  read: {},
  write: { content: "changed" },
  edit: { oldText: "secret", newText: "changed" },
  ls: {},
  find: { pattern: "*" },
  grep: { pattern: "secret" },
};

function withOutside() {
  const outside = folderWith({ "key.txt": "secret" });
  const expectUntouched = () =>
    expect([readdirSync(outside.cwd), outside.text("key.txt")]).toEqual([["key.txt"], "secret"]);
  return { outside, expectUntouched };
}

describe.each(Object.entries(INPUTS))("%s", (name, input) => {
  test("cannot leave the working folder", async () => {
    const { outside, expectUntouched } = withOutside();
    const { cwd, at, error } = project();
    symlinkSync(outside.cwd, at("folder"));
    symlinkSync(outside.at("key.txt"), at("file"));
    symlinkSync("folder", at("chain"));
    vi.stubEnv("HOME", outside.cwd);
    const paths = [
      outside.cwd,
      outside.at("key.txt"),
      outside.at("nothing"),
      "~/key.txt",
      relative(cwd, outside.at("key.txt")),
      `a/../../${basename(outside.cwd)}`,
      "file",
      "folder",
      "folder/key.txt",
      "folder/new.txt",
      "chain/new/deep.txt",
    ];
    try {
      for (const path of paths)
        expect(await error(name, { ...input, path })).toContain("outside the working folder");
    } finally {
      vi.unstubAllEnvs();
    }
    expectUntouched();
  });

  test("refuses dangling links, loops and pipes", async () => {
    const { outside, expectUntouched } = withOutside();
    const { at, error } = project();
    symlinkSync(outside.at("new"), at("dangling"));
    symlinkSync("loop", at("loop"));
    execFileSync("mkfifo", [at("fifo")]);
    for (const path of ["dangling", "dangling/a.txt"])
      expect(await error(name, { ...input, path })).toContain("target does not exist");
    expect(await error(name, { ...input, path: "loop" })).toContain("loops");
    expect(await error(name, { ...input, path: "fifo" })).toContain("is a pipe");
    expectUntouched();
  });
});

test("a folder whose name only starts like the working folder's is outside", async () => {
  const { at } = folderWith({ "app/..a": "in", "app-keys/a": "out" });
  const { ok, error } = through(createCodingTools({ cwd: at("app") }));
  expect(await error("read", { path: at("app-keys/a") })).toContain("outside");
  expect(await ok("read", { path: "..a" })).toBe("1\tin");
});

test("the working folder may itself be a link, or be missing", async () => {
  const { at } = folderWith({ "real/a": "x" });
  symlinkSync("real", at("link"));
  const { ok } = through(createCodingTools({ cwd: at("link") }));
  for (const path of ["a", at("link/a"), at("real/a")])
    expect(await ok("read", { path })).toBe("1\tx");
  expect(await through(createCodingTools({ cwd: at("no") })).error("ls", {})).toBe(
    `The working folder ${at("no")} does not exist.`,
  );
});

test("searches do not follow links, and a glob cannot reach out", async () => {
  const { outside } = withOutside();
  const { at, ok, error } = project();
  symlinkSync(outside.cwd, at("folder"));
  symlinkSync(outside.at("key.txt"), at("file"));
  expect(await ok("find", { pattern: "**" })).toBe("file@\nfolder@");
  expect(await ok("grep", { pattern: "secret" })).toBe("[No matches.]");
  expect(await error("find", { pattern: `../${basename(outside.cwd)}/*` })).toContain("relative");
});

test.each([
  ["read", "read", "dir/key.txt", "dir"],
  ["read", "read", "dir/key.txt", "dir/key.txt"],
  ["edit", "write", "dir/key.txt", "dir"],
  ["write", "write", "dir/key.txt", "dir/key.txt"],
  ["write", "write", "dir/new.txt", "dir"],
  ["write", "mkdir", "dir/new/a.txt", "dir"],
  ["ls", "list", "dir", "dir"],
] as const)(
  "%s refuses a link swapped in just before its %s of %s, at %s",
  async (name, operation, path, swapped) => {
    const { outside, expectUntouched } = withOutside();
    const swapping = (...args: never[]) => {
      renameSync(at(swapped), at("moved"));
      symlinkSync(swapped === "dir" ? outside.cwd : outside.at("key.txt"), at(swapped));
      return Reflect.apply(localOperations[operation], undefined, args);
    };
    const { at, error } = project(
      { "dir/key.txt": "secret" },
      { operations: { [operation]: swapping } },
    );
    expect(await error(name, { ...INPUTS[name], path })).toContain("has just changed");
    expectUntouched();
  },
);

test("a pipe swapped in for a file does not make a read wait", async () => {
  function read(path: string) {
    rmSync(path);
    execFileSync("mkfifo", [path]);
    return localOperations.read(path);
  }
  const { error } = project({ a: "" }, { operations: { read } });
  expect(await error("read", { path: "a" })).toContain("is a pipe");
});
