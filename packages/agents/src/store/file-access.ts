import { closeSync, openSync } from "node:fs";

/** Gives `undefined` when `work` fails because a file or folder does not exist. */
export function unlessMissing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** Calls `work` with the open file, or gives `undefined` when there is no such file. */
export function withFile<T>(
  path: string,
  flags: string | number,
  work: (fd: number) => T,
): T | undefined {
  const fd = unlessMissing(() => openSync(path, flags, 0o600));
  if (fd === undefined) return undefined;
  try {
    return work(fd);
  } finally {
    closeSync(fd);
  }
}
