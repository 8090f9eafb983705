const FREE_SPACE = "Free some disk space or raise the size limit, then try again.";
const GRANT_ACCESS = "Let this user read and write it and its folder, or choose another path.";
const CHOOSE_PATH = "Check that the path and each folder above it are what they should be.";

/** By Node's error code or SQLite's primary result code. */
const FIXES: Record<string | number, string> = {
  ENOSPC: FREE_SPACE,
  EDQUOT: FREE_SPACE,
  EFBIG: FREE_SPACE,
  EACCES: GRANT_ACCESS,
  EPERM: GRANT_ACCESS,
  EROFS: GRANT_ACCESS,
  EEXIST: CHOOSE_PATH,
  EISDIR: CHOOSE_PATH,
  ENOENT: CHOOSE_PATH,
  ENOTDIR: CHOOSE_PATH,
  ENAMETOOLONG: "Choose a shorter path.",
  EMFILE: "Raise the limit on open files.",
  5: "Another connection is holding it: end that transaction or process, then try again.",
  8: GRANT_ACCESS,
  10: `The disk may be full or failing. ${FREE_SPACE}`,
  11: "Restore it from a backup, or salvage it with .recover in the sqlite3 shell.",
  13: FREE_SPACE,
  14: `It must be a file. ${GRANT_ACCESS}`,
  26: "Choose another path, or move that file away.",
};

/** An error that names the store, the cause and, where the cause has a known one, the fix. */
export function storageError(store: string, cause: unknown): Error {
  const { message, code = "" } = cause as NodeJS.ErrnoException;
  const fix = FIXES[sqliteCode(cause) ?? code];
  return new Error(`Cannot use ${store}: ${message}${fix ? `. ${fix}` : ""}`, { cause });
}

export function sqliteCode(error: unknown): number | undefined {
  const { errcode } = error as { errcode?: number };
  return errcode === undefined ? undefined : errcode & 0xff;
}
