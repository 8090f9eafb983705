import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import type { Commands } from "./child.ts";

/** Starts child.ts. `maxBlocks` limits the size of the files that it may write, as a full disk does. */
export function startChild(maxBlocks?: number) {
  const script = `${maxBlocks ? `ulimit -f ${maxBlocks};` : ""} exec "$0" --no-warnings "$1"`;
  const child = spawn(
    "sh",
    ["-c", script, process.execPath, join(import.meta.dirname, "child.ts")],
    {
      stdio: ["ignore", "pipe", "inherit", "ipc"],
    },
  );
  let output = "";
  child.stdout?.on("data", (chunk: Buffer) => (output += chunk.toString()));
  const closed = once(child, "close");
  async function kill() {
    child.kill("SIGKILL");
    await closed;
  }
  onTestFinished(kill);
  return {
    /** Gives `undefined` if the child dies first. */
    async call<Name extends keyof Commands>(name: Name, ...args: Parameters<Commands[Name]>) {
      child.send([name, ...args]);
      const [reply] = await Promise.race([once(child, "message"), closed]);
      if (reply?.error) throw new Error(reply.error);
      return reply?.value as Awaited<ReturnType<Commands[Name]>> | undefined;
    },
    signal: (signal: NodeJS.Signals) => child.kill(signal),
    kill,
    output: () => output,
    /** How many records the child was told it had appended. */
    acknowledged: () => output.replaceAll("!", "").length * 2,
  };
}
