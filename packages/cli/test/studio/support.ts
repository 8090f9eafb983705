import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { memoryStore, type Store } from "@funkai/agents";
import { onTestFinished } from "vitest";
import type { Runners } from "../../src/studio/answers.ts";
import type { Api } from "../../src/studio/protocol.ts";
import { startStudio } from "../../src/studio/server.ts";
import { clerk, context, refund, survey } from "./flows.ts";

export const MODULE = join(import.meta.dirname, "flows.ts");

export const WITH_MODULE: Runners = {
  runnables: new Map([clerk, refund, survey].map((each) => [each.name, each])),
  call: { context },
};

export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), "funkai-studio-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A studio in this process, until the test ends. */
export async function studio(runners: Runners = {}, store: Store = memoryStore()) {
  const started = await startStudio({ ...runners, store, label: "test", port: 0 });
  onTestFinished(() => started.close());
  const { url } = started;
  const ask = (name: string, query: object = {}, init?: RequestInit) =>
    fetch(
      `${url.replace("?", `api/${name}?`)}&query=${encodeURIComponent(JSON.stringify(query))}`,
      init,
    );
  return {
    store,
    url,
    ask,
    close: () => started.close(),
    async get<Name extends keyof Api>(this: void, name: Name, query?: object): Promise<Api[Name]> {
      const response = await ask(name, query);
      if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
      return (await response.json()) as Api[Name];
    },
    /** Gives the status and the text of the reply. */
    async answer(this: void, runId: string, id: string, value: unknown): Promise<string> {
      const headers = { "content-type": "application/json" };
      const body = JSON.stringify({ runId, id, value });
      const response = await ask("answer", {}, { method: "POST", headers, body });
      return `${response.status} ${await response.text()}`;
    },
  };
}
