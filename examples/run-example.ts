import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";

/** Runs a tool of this repository in an example's folder, with no provider key, for that example's test. */
export async function runIn(folder: string, [tool, ...args]: string[], env: object = {}) {
  const child = spawn(join(import.meta.dirname, "../node_modules/.bin", tool!), args, {
    cwd: folder,
    env: { PATH: process.env.PATH, NODE_NO_WARNINGS: "1", ...env },
  });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { code, stdout, stderr };
}
