import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { agent } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { createCodingTools, localOperations, type Operations } from "@funkai/tools";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calling, cp1252, failed, project, through, utf16 } from "../../test/support.ts";

const change = (oldText: string, newText: string) => ({ path: "a", edits: [{ oldText, newText }] });

describe("write", () => {
  test("creates a file and its folders, and replaces one", async () => {
    const { ok, text, at } = project();
    const path = "new dir/é/-a.txt";
    expect(await ok("write", { path, content: "é\r\n" })).toBe(`Created ${path} (4 bytes).`);
    expect(text(path)).toBe("é\r\n");
    expect(await ok("write", { path, content: "" })).toBe(`Replaced ${path} (0 bytes).`);
    expect([text(path), readdirSync(at("new dir/é"))]).toEqual(["", ["-a.txt"]]);
  });

  test("refuses a folder, a missing folder without createDirs, and a read-only file", async () => {
    const { error, at, text } = project({ "dir/locked": "old" });
    chmodSync(at("dir/locked"), 0o444);
    expect(await error("write", { path: "dir", content: "" })).toContain("is a folder");
    expect(await error("write", { path: "b/", content: "" })).toContain("slash");
    expect(await error("write", { path: "b/c", content: "", createDirs: false })).toContain(
      "createDirs",
    );
    expect(await error("write", { path: "dir/locked", content: "" })).toContain("read-only");
    expect([existsSync(at("b")), text("dir/locked")]).toEqual([false, "old"]);
  });

  test("a run that is aborted in mid-write leaves the file and nothing else", async () => {
    const abort = new AbortController();
    let writing: Promise<void> | undefined;
    const write: Operations["write"] = (...args) => {
      writing = localOperations.write(...args);
      abort.abort();
      return writing;
    };
    const { tools, cwd, text } = project({ a: "old" }, { operations: { write } });
    const model = mockModel([calling("write", { path: "a", content: "new" })]);
    failed(
      await agent({ name: "a", model, tools }).generate({ prompt: "Go", signal: abort.signal }),
    );
    await expect(writing).rejects.toThrow("abort");
    expect([text("a"), readdirSync(cwd)]).toEqual(["old", ["a"]]);
  });
});

describe("edit", () => {
  test.each([
    ["LF", (text: string) => Buffer.from(text)],
    ["CRLF with a mark", (text: string) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["CR", (text: string) => Buffer.from(text.replaceAll("\n", "\r"))],
    ["UTF-16 LE", (text: string) => utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16 BE with no mark", (text: string) => utf16(text, "be")],
    ["Windows-1252", cp1252],
    ["UTF-8 with a stray byte", (text: string) => Buffer.from([...Buffer.from(`💩${text}`), 0xe9])],
  ])("keeps %s", async (_, form) => {
    const { ok, bytes } = project({ a: form("one\ncafé\n5 €\nend\n") });
    expect(await ok("edit", change("café\n5 €", "thé\n$& $1\n6 €"))).toBe(
      "Made 1 edit in a, at line 2.",
    );
    expect(bytes("a")).toEqual(form("one\nthé\n$& $1\n6 €\nend\n"));
  });

  test("leaves every byte outside an edit alone, whatever the mix of line ends", async () => {
    const side = fc.string({ unit: fc.constantFrom("a", "é", "\n", "\r\n", " "), maxLength: 12 });
    const property = fc.asyncProperty(side, side, side, async (before, inside, after) => {
      const { ok, text } = project({ a: `${before}<${inside}>${after}!${before}` });
      const edits = [
        { oldText: "!", newText: "" },
        { oldText: `<${inside.replaceAll("\r", "")}>`, newText: "$`" },
      ];
      await ok("edit", { path: "a", edits });
      expect(text("a")).toBe(`${before}$\`${after}${before}`);
    });
    await fc.assert(property, { seed: 7, numRuns: 50 });
  });

  test("keeps the mode, and a link to the file", async () => {
    const { ok, at, text } = project({ "my é.sh": "old" });
    chmodSync(at("my é.sh"), 0o775);
    symlinkSync("my é.sh", at("a"));
    await ok("edit", change("old", "new"));
    expect([text("my é.sh"), statSync(at("a")).mode & 0o777]).toEqual(["new", 0o775]);
    expect(lstatSync(at("a")).isSymbolicLink()).toBe(true);
  });

  test.each([
    { oldText: "a", newText: "b" },
    { old_string: "a", new_string: "b" },
    { edits: [{ old_string: "a", new_string: "b" }] },
  ])("takes %j", async (input) => {
    const { ok, text } = project({ a: "a" });
    await ok("edit", { path: "a", ...input });
    expect(text("a")).toBe("b");
  });

  test("fills an empty file", async () => {
    const { ok, text } = project({ a: "" });
    await ok("edit", change("", "new"));
    expect(text("a")).toBe("new");
  });

  const good = { oldText: "one", newText: "1" };
  test.each([
    [change("two", "2"), "more than once, on lines 2, 4"],
    [change("xx", "y"), "more than once"],
    [change("five", "5"), "Read the file again"],
    [change("1\tone\n2\ttwo", "x"), "line numbers"],
    [
      change("    it's", "x"),
      'Line 3 differs from it only in white space, quotes or accents. The file has: "\\tit’s"',
    ],
    [change("", "x"), "oldText is empty"],
    [change("one", "one"), "the same"],
    [{ path: "a", edits: [good, { oldText: "nine", newText: "" }] }, "The oldText of edit 2"],
    [{ path: "a", edits: [good, { oldText: "ne\n", newText: "" }] }, "Edits 1 and 2 overlap"],
    [{ path: "a", old_string: "one" }, "newText"],
    [{ path: "b", ...good }, "does not exist"],
  ])("changes nothing on %j", async (input, words) => {
    const content = "one\ntwo\n\tit’s\ntwo\nxxx";
    const { error, text } = project({ a: content });
    expect(await error("edit", input)).toContain(words);
    expect(text("a")).toBe(content);
  });

  test.each([
    [cp1252("café one"), "→", 'windows-1252, which has no "→"'],
    [Buffer.concat([utf16("\uFEFFone"), Buffer.from([1])]), "1", "not valid utf-16le"],
    [Buffer.from("one\0\0\0"), "1", "binary"],
  ])("refuses an edit that would damage the text (%#)", async (content, newText, words) => {
    const { error, bytes } = project({ a: content });
    expect(await error("edit", change("one", newText))).toContain(words);
    expect(bytes("a")).toEqual(content);
  });

  test("calls in one turn take effect in their order", async () => {
    const { turn, text } = project();
    const steps = Array.from({ length: 20 }, (_, n): [string, unknown] => [
      "edit",
      { ...change(`<${n}>`, `${n} <${n + 1}>`), path: n % 2 ? "a" : "./b/../a" },
    ]);
    const shown = await turn(["write", { path: "a", content: "<0>" }], ...steps, [
      "read",
      { path: "a" },
    ]);
    expect(text("a")).toBe(`${[...steps.keys()].join(" ")} <20>`);
    expect(shown.at(-1)!.value).toBe(`1\t${text("a")}`);
  });

  test("agents with tools of their own lose none of each other's edits", async () => {
    const { cwd, text } = project({ a: "abcdef" });
    const edit = (letter: string) =>
      through(createCodingTools({ cwd })).ok("edit", change(letter, letter.toUpperCase()));
    await Promise.all("abcdef".split("").map(edit));
    expect(text("a")).toBe("ABCDEF");
  });

  test("a change from outside between the read and the write is kept", async () => {
    const write: Operations["write"] = (path, ...rest) => {
      writeFileSync(path, "own");
      return localOperations.write(path, ...rest);
    };
    const { error, text, cwd } = project({ a: "old" }, { operations: { write } });
    expect(await error("edit", change("old", "new"))).toContain("changed by someone else");
    expect([text("a"), readdirSync(cwd)]).toEqual(["own", ["a"]]);
  });
});
