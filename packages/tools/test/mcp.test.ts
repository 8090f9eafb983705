import { join } from "node:path";
import { createMCPClient } from "@ai-sdk/mcp";
import { Experimental_StdioMCPTransport as StdioTransport } from "@ai-sdk/mcp/mcp-stdio";
import { agent } from "@funkai/agents";
import { fileStore } from "@funkai/agents/file";
import { mockModel } from "@funkai/agents/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { calling, folderWith, paused, resultsSent, succeeded, through } from "./support.ts";

async function connect(log: string) {
  const args = [join(import.meta.dirname, "mcp-server.ts"), log];
  const client = await createMCPClient({
    transport: new StdioTransport({ command: process.execPath, args }),
  });
  onTestFinished(() => client.close());
  return client;
}

const says = (text: string) => ({ type: "content", value: [{ type: "text", text }] });

test("a server's tools have traces and hooks, and `isError` is a tool error", async () => {
  const { at, text } = folderWith({ log: "" });
  const model = mockModel([
    calling("get-stock", { item: "TEA" }),
    calling("get-stock", { item: "ham" }),
    calling("remove-item", { item: "tea" }),
    "done",
  ]);
  const afterToolCall = vi.fn();
  const result = await agent({
    name: "clerk",
    model,
    tools: await (await connect(at("log"))).tools(),
    beforeToolCall: ({ toolName, args }) =>
      toolName === "remove-item"
        ? { block: true }
        : { args: { item: (args as { item: string }).item.toLowerCase() } },
    afterToolCall,
  }).generate({ prompt: "Go" });

  expect(resultsSent(model.calls[3])).toMatchObject([
    says("3 left"),
    { type: "error-text", value: expect.stringContaining("We do not sell ham.") },
    { type: "error-text", value: expect.stringContaining("blocked") },
  ]);
  expect(succeeded(result).trace.filter(({ type }) => type === "tool")).toMatchObject([
    { id: "get-stock", output: { structuredContent: { count: 3 } } },
    { id: "get-stock", error: { code: "TOOL_EXECUTION", message: "We do not sell ham." } },
    { id: "remove-item", error: { code: "TOOL_BLOCKED" } },
  ]);
  expect(afterToolCall.mock.calls.map(([{ error }]) => error?.message)).toEqual([
    undefined,
    "We do not sell ham.",
  ]);
  expect(text("log")).toBe("get tea\nget ham\n");
});

test.each([
  [true, "get tea\nremove tea\n"],
  [false, "get tea\n"],
])(
  "a call waits for approval (%s), and nothing is called again on resume",
  async (answer, calls) => {
    const { at, text } = folderWith({ log: "" });
    const model = mockModel([
      calling("get-stock", { item: "tea" }),
      calling("remove-item", { item: "tea" }),
      "done",
    ]);
    async function clerk() {
      const all = Object.entries(await (await connect(at("log"))).tools());
      const tools = Object.fromEntries(
        all.map(([name, tool]) => [name, { ...tool, needsApproval: name !== "get-stock" }]),
      );
      return agent({ name: "clerk", model, tools, store: fileStore({ dir: at("runs") }) });
    }

    const [pending] = paused(await (await clerk()).generate({ prompt: "Go", runId: "r" }));
    expect(pending).toMatchObject({
      kind: "approval",
      toolName: "remove-item",
      input: { item: "tea" },
    });
    expect(text("log")).toBe("get tea\n");

    const answers = { [pending!.id]: answer };
    expect(succeeded(await (await clerk()).resume({ runId: "r", answers })).output).toBe("done");
    expect(resultsSent(model.calls[2])[0]).toMatchObject(says("3 left"));
    expect(text("log")).toBe(calls);
  },
);

test("typed tools, images, bad arguments and a server that dies", async () => {
  const client = await connect(folderWith().at("log"));
  const schema = {
    inputSchema: z.object({ item: z.string() }),
    outputSchema: z.object({ count: z.number() }),
  };
  const typed = through(await client.tools({ schemas: { "get-stock": schema } }));
  expect(await typed.turn(["get-stock", { item: "tea" }])).toEqual([
    { type: "json", value: { count: 3 } },
  ]);
  expect(await typed.error("get-stock", { item: "ham" })).toBe("We do not sell ham.");

  const { parts, error } = through(await client.tools());
  expect(await parts("photo", {})).toMatchObject([{ type: "file", mediaType: "image/png" }]);
  expect(await error("get-stock", { item: 1 })).toContain("expected string");
  expect(await error("crash", {})).toMatch(/closed/i);
});
