import { constants, existsSync } from "node:fs";
import { open, readlink, realpath } from "node:fs/promises";
import { codedError } from "./error-code.ts";

/** Linux's flag for a handle that needs no read permission. Node does not export it. */
const O_PATH = 0o10000000;

let hasProc: boolean | undefined;

/**
 * Works in a folder whose real path was checked earlier, and refuses if a link has since taken the
 * place of any part of it. On Linux `work` gets a name for the open folder itself, which no later
 * swap can redirect.
 */
export async function inFolder<Value>(
  folder: string,
  work: (folder: string) => Promise<Value>,
): Promise<Value> {
  hasProc ??= process.platform === "linux" && existsSync("/proc/self/fd");
  if (!hasProc) {
    assertSame(await realpath(folder), folder);
    return work(folder);
  }
  const handle = await open(folder, O_PATH | constants.O_DIRECTORY);
  try {
    const pinned = `/proc/self/fd/${handle.fd}`;
    assertSame(await readlink(pinned), folder);
    return await work(pinned);
  } finally {
    await handle.close();
  }
}

function assertSame(actual: string, expected: string): void {
  if (actual !== expected) throw codedError("ELOOP", `A link has replaced part of ${expected}.`);
}
