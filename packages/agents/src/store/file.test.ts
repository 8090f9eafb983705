import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileStore } from "@funkai/agents/file";
import { expect, test } from "vitest";
import { filesIn, KEY, MINUTE, QUERY, tempPath } from "../../test/store/stores.ts";
import { mustClaim, pages, write } from "../testing/store-check-steps.ts";

/** A log of two writes: lines 2 and 3, and lines 4 to 6. */
async function sample() {
  const dir = tempPath();
  const store = fileStore({ dir });
  await write(store, KEY, ['"é"'], { n: 1 });
  await write(store, KEY, ['"語"', "33"], { n: 3 });
  const file = filesIn(dir).find((path) => path.endsWith(".jsonl"))!;
  return { dir, store, file, text: readFileSync(file, "utf8") };
}

test("a file cut at any byte keeps its whole writes, and takes more", async () => {
  const { store, file, text } = await sample();
  const bytes = Buffer.from(text);
  const firstEnd = bytes.indexOf('\n{"record":"語"');
  const claim = await mustClaim(store);
  for (let length = 0; length < bytes.length; length++) {
    writeFileSync(file, bytes.subarray(0, length));
    const kept =
      length < firstEnd ? [] : length < bytes.length - 1 ? ['"é"'] : ['"é"', '"語"', "33"];
    expect(await store.read(KEY)).toEqual(kept);
    expect((await store.info(KEY))?.metadata.n ?? 0).toBe(kept.length);
    await claim.append(["4"]);
    expect(await store.read(KEY)).toEqual([...kept, "4"]);
    const lines = readFileSync(file, "utf8").trimEnd().split("\n");
    expect(() => lines.map((line) => JSON.parse(line))).not.toThrow();
  }
});

test.each<[string, (text: string) => string | Buffer, string]>([
  ["a cut record", (text) => text.replace('"語"}', '"語}'), "line 4"],
  ["a cut commit", (text) => text.replace('{"n":1}}}', ""), "line 3"],
  ["an added line", (text) => text.replace("\n", "\n<<<<<<< HEAD\n"), "line 2"],
  ["a lost line", (text) => text.replace('{"record":33}\n', ""), "line 5"],
  ["a lost header", (text) => text.slice(text.indexOf("\n") + 1), "line 1"],
  ["another log's header", (text) => text.replace('"id":"a"', '"id":"b"'), "line 1"],
  ["a bad last line that is whole", (text) => text.replace('{"n":3}', '{"n":3,}'), "line 6"],
  ["CR for line breaks", (text) => text.replaceAll("\n", "\r"), "line 1"],
  ["Latin-1", (text) => Buffer.from(text, "latin1"), "line 2"],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le"), "line 1"],
])("%s is an error that names the line, and the log can be deleted", async (_, damage, line) => {
  const { store, file, text } = await sample();
  writeFileSync(file, damage(text));
  await expect(store.read(KEY)).rejects.toThrow(new RegExp(`${line} of run_a_.*Repair the file`));
  expect(await store.delete(KEY)).toBe(true);
});

test("a bad last commit does not pass for the one before it", async () => {
  const { store, file, text } = await sample();
  writeFileSync(file, text.replace('{"n":3}', '{"n":3,}'));
  await expect(store.info(KEY)).rejects.toThrow("line 6");
  await expect(write(store, KEY, ["4"])).rejects.toThrow("line 6");
});

test("info, list and append read only the ends of a log", async () => {
  const { store, file, text } = await sample();
  writeFileSync(file, text.replace('"語"}', "damage"));
  const metadata = { n: 3, long: "x".repeat(50_000) };
  await write(store, KEY, ["4"], metadata);
  expect((await store.list(QUERY)).logs).toMatchObject([{ metadata }]);
  await expect(store.read(KEY)).rejects.toThrow("line 4");
});

test.each<[string, (text: string) => string]>([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["blank lines", (text) => `\n${text.replaceAll("\n", "\n\n")}`],
])("a log saved with %s opens and grows", async (_, resave) => {
  const { store, file, text } = await sample();
  writeFileSync(file, resave(text));
  expect((await store.info(KEY))?.metadata).toEqual({ n: 3 });
  await write(store, KEY, ["4"]);
  expect(await store.read(KEY)).toEqual(['"é"', '"語"', "33", "4"]);
});

test("a newer format is refused and left as it was", async () => {
  const { store, file } = await sample();
  writeFileSync(file, '{"funkai":2}\n');
  for (const call of [
    () => store.read(KEY),
    () => store.list(QUERY),
    () => write(store, KEY, []),
  ]) {
    await expect(call()).rejects.toThrow(/format version 2.*Upgrade/);
  }
  expect(readFileSync(file, "utf8")).toBe('{"funkai":2}\n');
});

test("stray files are ignored", async () => {
  const { dir, store, file } = await sample();
  for (const name of [".DS_Store", "notes.jsonl", "run_a.jsonl"])
    writeFileSync(join(dir, name), "?");
  for (const end of [".jsonl~", " copy.jsonl"]) cpSync(file, file.replace(".jsonl", end));
  mkdirSync(join(dir, `run_b_${"0".repeat(24)}.jsonl`));
  expect(await pages(store)).toEqual([["a"]]);
});

test("logs copied in from another store are listed once each", async () => {
  const { dir, store } = await sample();
  const other = tempPath();
  await write(fileStore({ dir: other }), { ...KEY, id: "b" }, []);
  cpSync(other, dir, { recursive: true });
  expect((await pages(store, { limit: 1 })).flat().sort()).toEqual(["a", "b"]);
});

test("every id gets a short, plain name inside the folder", async () => {
  const dir = tempPath();
  const ids = [
    "..",
    "../x",
    "..\\x",
    "/x",
    "CON",
    "con",
    "\0",
    "\ud800",
    "\ud801",
    "語".repeat(512),
  ];
  for (const id of ids) await write(fileStore({ dir }), { kind: "con", id }, []);
  expect(readdirSync(dirname(dir))).toEqual(["store"]);
  const plain = readdirSync(dir).filter((name) => /^con_[a-z\d_-]{1,70}\.jsonl$/.test(name));
  expect(plain).toHaveLength(ids.length);
});

test("an unused claim leaves no file", async () => {
  const dir = tempPath();
  await (await mustClaim(fileStore({ dir }))).release();
  expect(filesIn(dir)).toEqual([]);
});

const NO_SUCH_PID = 2 ** 30;
test.each<[string, (parts: string[]) => unknown[], boolean]>([
  ["a pid that is gone", ([space, , start]) => [space, NO_SUCH_PID, start], true],
  ["a pid of another container", ([, , start]) => ["elsewhere", NO_SUCH_PID, start], false],
  ["this pid in another container", ([, pid]) => ["elsewhere", pid, 1], false],
  [
    "an earlier process with this pid",
    ([space, pid]) => [space, pid, 1],
    process.platform === "linux",
  ],
])("whether a claim held by %s is taken at once", async (_, change, taken) => {
  const dir = tempPath();
  const store = fileStore({ dir });
  await mustClaim(store);
  const file = filesIn(dir)[0]!;
  const lease = JSON.parse(readFileSync(file, "utf8"));
  writeFileSync(
    file,
    JSON.stringify({ ...lease, holder: change(lease.holder.split("-")).join("-") }),
  );
  expect((await store.claim(KEY, MINUTE)) !== undefined).toBe(taken);
});
