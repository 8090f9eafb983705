import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** Expands `~` and makes the path absolute, so that a later `chdir` does not move the store. */
export function resolvePath(path: string, option: string): string {
  if (typeof path !== "string" || path === "") {
    throw new TypeError(`${option} needs a path, and got ${JSON.stringify(path)}.`);
  }
  return resolve(/^~([/\\]|$)/.test(path) ? join(homedir(), path.slice(1)) : path);
}
