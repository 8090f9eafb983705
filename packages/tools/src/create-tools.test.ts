import { dirname, basename } from "node:path";
import { agent } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import {
  createCodingTools,
  createReadOnlyTools,
  createTools,
  type Operations,
  searxng,
} from "@funkai/tools";
import { expect, test, vi } from "vitest";
import { folderWith, project, through } from "../test/support.ts";

test("each set holds its tools", () => {
  const readOnly = ["read", "ls", "find", "grep"];
  const coding = [...readOnly, "write", "edit", "bash"];
  expect(Object.keys(createReadOnlyTools())).toEqual(readOnly);
  expect(Object.keys(createCodingTools())).toEqual(coding);
  expect(Object.keys(createTools())).toEqual([...coding, "webFetch", "webSearch"]);
});

test("a model is shown a plain object schema for each", async () => {
  const model = mockModel(["ok"]);
  await agent({ name: "a", model, tools: project().tools }).generate({ prompt: "Go" });
  const shown = model.calls[0]!.tools as { name: string; inputSchema: { required?: string[] } }[];
  expect(Object.fromEntries(shown.map((each) => [each.name, each.inputSchema.required]))).toEqual({
    read: ["path"],
    find: ["pattern"],
    grep: ["pattern"],
    write: ["path", "content"],
    edit: ["path", "edits"],
    bash: ["command"],
    webFetch: ["url"],
    webSearch: ["query"],
  });
  expect(JSON.stringify(shown)).not.toMatch(/anyOf|\$ref|old_string/);
});

test.each([
  [() => createTools({ bash: { timeout: Infinity } }), "`bash.timeout`"],
  [() => createTools({ web: { maxBytes: 0 } }), "`web.maxBytes`"],
  [() => createTools({ web: { allowPrivate: ["http://own.test"] } }), "list of hosts"],
  [() => createTools({ web: { allowPrivate: "false" as never } }), "list of hosts"],
  [() => createTools({ fallbackEncoding: "klingon" }), "`fallbackEncoding`"],
  [() => searxng({ url: "own.test" }), "whole http"],
])("a wrong option throws at once (%#)", (create, words) => {
  expect(create).toThrow(words);
});

test("the file tools work on a file system in memory", async () => {
  const cwd = folderWith().at("only-in-memory");
  const files = new Map<string, Uint8Array>();
  const stat: Operations["stat"] = async (path) => {
    if (path === cwd) return { type: "directory", size: 0 };
    if (files.has(path)) return { type: "file", size: files.get(path)!.length };
    throw Object.assign(new Error("Missing"), { code: "ENOENT" });
  };
  const operations: Partial<Operations> = {
    stat,
    realpath: (path) => stat(path).then(() => path),
    list: async (folder) =>
      [...files.keys()]
        .filter((path) => dirname(path) === folder)
        .map((path) => ({ name: basename(path), type: "file" })),
    async *read(path) {
      yield files.get(path)!;
    },
    write: async (path, data) => void files.set(path, data),
    mkdir: async () => {},
  };
  const { ok } = through(createCodingTools({ cwd, operations }));
  await ok("write", { path: "a.txt", content: "old" });
  await ok("edit", { path: "a.txt", oldText: "old", newText: "new" });
  expect(await ok("read", { path: "a.txt" })).toBe("1\tnew");
  expect([await ok("ls", {}), await ok("find", { pattern: "*.txt" })]).toEqual(["a.txt", "a.txt"]);
});

test("bash and grep go through another `exec`, which is asked for its own ripgrep", async () => {
  const exec = vi.fn<Operations["exec"]>(async ({ program, onStdout }) => {
    onStdout(Buffer.from(program === "rg" ? "./a\u00002:1:far\n" : "away"));
    return 0;
  });
  const { ok, cwd } = project({}, { operations: { exec } });
  expect(await ok("bash", { command: "true" })).toBe("away");
  expect(await ok("grep", { pattern: "far" })).toBe("a:2:far");
  expect(exec.mock.calls).toMatchObject([[{ program: "bash", cwd }], [{ program: "rg", cwd }]]);
});
