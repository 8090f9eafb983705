import { readFileSync, statSync } from "node:fs";
import { parseEnv } from "node:util";

/** Reads the working folder's `.env`, which never replaces a variable that is set. */
export async function loadEnvFile(): Promise<void> {
  const { env } = process;
  // Python's virtual environments are folders of that name.
  if (statSync(".env", { throwIfNoEntry: false })?.isDirectory() === false) {
    const { toText } = await import("./to-text.ts");
    const text = toText(readFileSync(".env"), ".env").replace(/\r\n?/g, "\n");
    for (const [key, value] of Object.entries(parseEnv(text))) env[key] ??= value;
  }
  // A line that was left blank names no store.
  if (env.FUNKAI_STORE === "") delete env.FUNKAI_STORE;
}
