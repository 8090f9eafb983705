import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { agent, type AnyTool } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { createTools, localOperations, type Operations, type ToolsOptions } from "@funkai/tools";
import { expect } from "vitest";
import { resultsSent, serve, succeeded, tempDir } from "../../agents/test/support.ts";

export * from "../../agents/test/support.ts";

export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

type Files = Record<string, string | Uint8Array>;

export function folderWith(files: Files = {}) {
  const cwd = realpathSync(tempDir());
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }
  const at = (path: string) => join(cwd, path);
  const bytes = (path: string) => readFileSync(at(path));
  return { cwd, at, bytes, text: (path: string) => bytes(path).toString() };
}

/** Has an agent's model make calls, and gives what that model was shown. */
export function through(tools: Record<string, AnyTool>) {
  async function turn(...calls: [toolName: string, input: unknown][]) {
    const toolCalls = calls.map(([toolName, input]) => ({ toolName, input }));
    const model = mockModel([{ toolCalls }, "done"]);
    succeeded(await agent({ name: "a", model, tools }).generate({ prompt: "Go" }));
    return resultsSent(model.calls[1]) as { type: string; value: string }[];
  }
  const expecting = (type: string) => async (toolName: string, input: unknown) => {
    const [shown] = await turn([toolName, input]);
    expect(shown).toEqual({ type, value: expect.anything() });
    // The SDK starts a failure's text with "Error: ".
    return type === "error-text" ? shown!.value.replace(/^Error: /, "") : shown!.value;
  };
  return {
    turn,
    ok: expecting("text"),
    error: expecting("error-text"),
    parts: expecting("content"),
  };
}

/** A folder and the nine tools on it. Unless a test says otherwise, nothing can reach the network. */
export function project(files: Files = {}, options: ToolsOptions = {}) {
  const folder = folderWith(files);
  const offline = () => Promise.reject(new Error("This test has no network."));
  const tools = createTools({
    cwd: folder.cwd,
    ...options,
    bash: { needsApproval: false, spillDir: tempDir(), ...options.bash },
    operations: { resolve: offline, fetch: offline, search: offline, ...options.operations },
  });
  return { ...folder, ...through(tools), tools };
}

/** A loopback server, and tools whose real transport can reach that server alone. */
export async function site(
  handler: Parameters<typeof serve>[0],
  options: ToolsOptions | ((url: string) => ToolsOptions) = {},
) {
  const url = await serve(handler);
  const { host, port } = new URL(url);
  const { web, operations } = typeof options === "function" ? options(url) : options;
  const fetch: Operations["fetch"] = (target, init) => {
    expect([new URL(target).port, init.addresses]).toEqual([port, ["127.0.0.1"]]);
    return localOperations.fetch(target, init);
  };
  const own = { web: { allowPrivate: [host], ...web }, operations: { fetch, ...operations } };
  return { url, ...project({}, own) };
}

export const utf16 = (text: string, order: "le" | "be" = "le") => {
  const bytes = Buffer.from(text, "utf16le");
  return order === "le" ? bytes : bytes.swap16();
};

/** Windows-1252, for the few characters in which it differs from Latin-1 that the tests use. */
export const cp1252 = (text: string) =>
  Buffer.from(text.replaceAll("€", "\x80").replaceAll("’", "\x92"), "latin1");

/** A process that has ended but was not reaped counts as gone. */
export function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
