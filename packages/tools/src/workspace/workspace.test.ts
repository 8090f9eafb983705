import { existsSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { agent, collectUsages, memoryStore, unwrap } from "@funkai/agents";
import { type MockCall, mockModel, type MockReply } from "@funkai/agents/testing";
import { localOperations, type Operations } from "@funkai/tools";
import { DirectoryAgent, FileAgent } from "@funkai/tools/workspace";
import { describe, expect, test } from "vitest";
import {
  calling,
  failed,
  flow,
  folderWith,
  MODES,
  paused,
  PNG,
  resultsSent,
  run,
  succeeded,
  through,
  utf16,
} from "../../test/support.ts";

const edit = (oldText: string, newText: string) => ({
  object: { edits: [{ oldText, newText }], report: "Done.", summary: `Holds ${newText}.` },
});

const userTexts = ({ prompt }: MockCall) =>
  prompt.flatMap((message) =>
    message.role === "user" ? message.content.map((part) => (part as { text: string }).text) : [],
  );

/** Sums a file up as its content and a folder as its names, and obeys "old>new". */
const obedient = () =>
  mockModel((call) => {
    const [subject, instruction] = userTexts(call);
    if (instruction !== undefined) return edit(...(instruction.split(">") as [string, string]));
    const lines = subject!.split("\n").slice(1);
    return subject!.startsWith("A folder") ? `(${lines.join(", ")})` : lines.join("\n");
  });

describe("FileAgent", () => {
  test.each(MODES)("edits itself in its own form, and knows its new summary (%s)", async (mode) => {
    const { at, bytes } = folderWith({ "my é.txt": utf16("\uFEFFone\r\ntwo\r\n") });
    const model = obedient();
    const file = new FileAgent({ path: at("my é.txt"), model, system: "Be brief." });
    expect(succeeded(await file.summary()).output).toBe("one two");
    expect(succeeded(await run(mode, file, { prompt: "one\ntwo>1\n2" })).output).toBe(
      "Changed my é.txt. Done.",
    );
    expect(bytes("my é.txt")).toEqual(utf16("\uFEFF1\r\n2\r\n"));
    expect(model.calls[1]!.prompt[0]!.content).toContain("Be brief.");
    expect(succeeded(await file.summary())).toMatchObject({
      output: "Holds 1 2.",
      usage: { totalTokens: 0 },
    });
  });

  test("creates its folders, but only once there is something to write", async () => {
    const { at, cwd, text } = folderWith();
    const model = mockModel([new Error("Down"), edit("", "new")]);
    const file = new FileAgent({ path: at("a/b/c.md"), model });
    failed(await file.generate({ prompt: "Start it" }));
    expect(readdirSync(cwd)).toEqual([]);
    expect(succeeded(await file.generate({ prompt: "Start it" })).output).toBe(
      "Created c.md. Done.",
    );
    expect(text("a/b/c.md")).toBe("new");
  });

  test("is told why an edit does not fit, and may decline", async () => {
    const { at, text } = folderWith({ a: "x\nx" });
    const model = mockModel([
      edit("x", "y"),
      { object: { edits: [], report: "Unclear.", summary: "" } },
    ]);
    const result = await new FileAgent({ path: at("a"), model }).fn()({ prompt: "Go" });
    expect(userTexts(model.calls[1]!).at(-1)).toContain("more than once");
    expect([succeeded(result).output, text("a")]).toEqual([
      "a was left as it was. Unclear.",
      "x\nx",
    ]);
  });

  const good = edit("old", "new");
  test.each<[string, MockReply, string]>([
    [
      "is cut short",
      { text: JSON.stringify(good.object).slice(0, 45), finishReason: "length" },
      "VALIDATION_ERROR",
    ],
    ["fails", new Error("down"), "AGENT_ERROR"],
    ["never fits", edit("other", "new"), "VALIDATION_ERROR"],
    ["runs out of time", { ...good, delayMs: 60_000 }, "TIMEOUT_ERROR"],
  ])("an edit that %s leaves the file as it was", async (_, reply, code) => {
    const { at, text, cwd } = folderWith({ a: "old" });
    const file = new FileAgent({ path: at("a"), model: mockModel(() => reply) });
    const timeout = code === "TIMEOUT_ERROR" ? 100 : undefined;
    expect(failed(await file.generate({ prompt: "Go", timeout })).error.code).toBe(code);
    expect([text("a"), readdirSync(cwd)]).toEqual(["old", ["a"]]);
  });

  test.each([{ a: "old" }, {}])(
    "an edit that finds the file changed leaves it so (%j)",
    async (files) => {
      const { at, text } = folderWith(files as {});
      const model = mockModel(() => {
        writeFileSync(at("a"), "old, and mine");
        return edit(files.a ?? "", "new");
      });
      const result = await new FileAgent({ path: at("a"), model }).generate({ prompt: "Go" });
      expect(failed(result).error.message).toContain("changed by someone else");
      expect(text("a")).toBe("old, and mine");
    },
  );

  test("as a subagent, it carries out all instructions of one turn", async () => {
    const { at, text } = folderWith({ a: "a b c" });
    const toolCalls = ["a>1", "b>2", "c>3"].map((prompt) => ({
      toolName: "file",
      input: { prompt },
    }));
    const agents = { file: new FileAgent({ path: at("a"), model: obedient() }) };
    succeeded(
      await agent({ name: "lead", model: mockModel([{ toolCalls }, "ok"]), agents }).generate({
        prompt: "Go",
      }),
    );
    expect(text("a")).toBe("1 2 3");
  });

  test("a run that broke just after its write resumes with no second edit", async () => {
    const { at, text } = folderWith({ a: "a" });
    const write: Operations["write"] = (...args) =>
      localOperations.write(...args).then(() => Promise.reject(new Error("Lost.")));
    const model = obedient();
    const file = new FileAgent({ path: at("a"), model, operations: { write } });
    const where = { store: memoryStore(), runId: "r" };
    failed(await file.generate({ prompt: "a>aa", ...where }));
    succeeded(await file.resume(where));
    expect([text("a"), model.calls.length]).toEqual(["aa", 1]);
  });
});

describe("DirectoryAgent", () => {
  const FILES = { "a.txt": "A", "lib/b.txt": "B", "lib/c.txt": "C", "web/d.txt": "D" };

  test("sums up on demand, and again only what changed", async () => {
    const { cwd, at } = folderWith(FILES);
    const [model, cache] = [obedient(), new Map()];
    const folder = new DirectoryAgent({ path: cwd, model, cache });
    expect(model.calls).toHaveLength(0);
    expect((await through(folder.tools).ok("overview", {})).split("\n")).toEqual([
      "./: (a.txt: A, lib/: (b.txt: B, c.txt: C), web/: (d.txt: D))",
      "a.txt: A",
      "lib/: (b.txt: B, c.txt: C)",
      "lib/b.txt: B",
      "lib/c.txt: C",
      "web/: (d.txt: D)",
      "web/d.txt: D",
    ]);
    expect(await through(folder.tools).ok("overview", { path: "web" })).toBe(
      "web/: (d.txt: D)\nweb/d.txt: D",
    );
    expect(model.calls).toHaveLength(7);

    writeFileSync(at("lib/b.txt"), "X");
    const again = await new DirectoryAgent({ path: cwd, model, cache }).summary();
    expect(succeeded(again).output).toContain("b.txt: X");
    expect(collectUsages(again.trace)).toHaveLength(3);
  });

  test("shows no model what is ignored, linked, binary or likely secret", async () => {
    const { cwd, at } = folderWith({
      ".gitignore": "*.log",
      "a.log": "hush",
      ".env": "hush",
      "a.png": PNG,
      b: "",
    });
    symlinkSync(folderWith({ a: "hush" }).at("a"), at("link"));
    const model = obedient();
    const { output } = succeeded(await new DirectoryAgent({ path: cwd, model }).summary());
    expect(output).toMatch(/\.env: Not read.*a\.png: A binary file.*b: An empty file\.\)$/);
    expect(JSON.stringify(model.calls)).not.toContain("hush");
  });

  test("refuses too many files before it spends anything", async () => {
    const model = obedient();
    const folder = new DirectoryAgent({ path: folderWith(FILES).cwd, model, maxFiles: 3 });
    expect(failed(await folder.summary()).error.message).toMatch(/more than 3 files.*lib, web\./);
    expect(model.calls).toHaveLength(0);
  });

  test("hands an edit down through a folder to a file, all in the lead's trace and cost", async () => {
    const { cwd, text } = folderWith(FILES);
    const usage = { inputTokens: 1, outputTokens: 0 };
    const replies = [
      calling("project", { prompt: "Go" }),
      calling("change", { path: "lib/", instruction: "Go" }),
      calling("overview", { path: "b.txt" }),
      { text: "Holds B." },
      calling("change", { path: "b.txt", instruction: "Go" }),
      edit("B", "X"),
      ...["lib", "project", "lead"].map((text) => ({ text })),
    ];
    const model = mockModel(replies.map((reply) => ({ ...reply, usage })));
    const agents = { project: new DirectoryAgent({ path: cwd, model }) };
    const pricing = { mock: { input: 1, output: 0 } };
    const result = succeeded(
      await agent({ name: "lead", model, agents, pricing }).generate({ prompt: "Go" }),
    );
    expect([text("lib/b.txt"), result.output]).toEqual(["X", "lead"]);
    expect([collectUsages(result.trace).length, result.cost.total]).toEqual([9, 9]);
  });

  test("`change` creates files, and cannot leave the folder", async () => {
    const [{ cwd, text, at }, outside] = [folderWith(), folderWith()];
    symlinkSync(outside.cwd, at("link"));
    const { ok, error } = through(new DirectoryAgent({ path: cwd, model: obedient() }).tools);
    expect(await ok("change", { path: "new/e.txt", instruction: ">E" })).toBe(
      "Created new/e.txt. Done.",
    );
    expect(text("new/e.txt")).toBe("E");
    for (const path of [outside.at("a"), "link/a"])
      expect(await error("change", { path, instruction: ">E" })).toContain("outside");
    expect(await error("change", { path: ".", instruction: ">E" })).toContain("inside this one");
    expect(existsSync(outside.at("a"))).toBe(false);
  });

  test("a summary joins a flow, and is held to its budget", async () => {
    const { cwd } = folderWith(FILES);
    const summing = () => {
      const folder = new DirectoryAgent({ path: cwd, model: obedient() });
      return flow(async ({ $ }) => unwrap(await folder.summary({ $ })).output);
    };
    expect(collectUsages(succeeded(await summing().generate({ input: 0 })).trace)).toHaveLength(7);
    expect(failed(await summing().generate({ input: 0, budget: { tokens: 1 } })).error.code).toBe(
      "BUDGET_ERROR",
    );
  });

  test("a durable run can stop at every step and resume with an empty cache, paying once", async () => {
    const { cwd, text } = folderWith(FILES);
    const model = obedient();
    const lead = mockModel([
      calling("overview"),
      calling("change", { path: "a.txt", instruction: "A>AA" }),
      "ok",
    ]);
    const fresh = () =>
      agent({ name: "lead", model: lead, tools: new DirectoryAgent({ path: cwd, model }).tools });
    const where = { store: memoryStore(), runId: "r", pauseAfter: 1 };
    let result = await fresh().generate({ prompt: "Go", ...where });
    for (let resumes = 0; !result.ok && resumes < 50; resumes++) {
      paused(result);
      result = await fresh().resume(where);
    }
    expect([succeeded(result).output, text("a.txt"), model.calls.length]).toEqual(["ok", "AA", 8]);
    expect(resultsSent(lead.calls[2])).toMatchObject([{ type: "text" }, { type: "text" }]);
  });
});
