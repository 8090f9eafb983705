import { codeOf } from "../operations/error-code.ts";

/** What is wrong with a path, and what a model can do about it. */
const PROBLEMS = {
  outside: "is outside the working folder, or leads out of it by a link. Use a path inside it.",
  missing: "does not exist. Look for it with `find` or `ls`.",
  dangling: "goes through a link whose target does not exist. Use another path.",
  file: "is a file, not a folder. Use `read` to see it.",
  directory: "is a folder, not a file. Use `ls` to see what it holds.",
  link: "goes through a link that loops or has just changed. Check the path with `ls`.",
  other: "is a pipe, socket or device, not a regular file. Leave it alone.",
  changed: "was changed by someone else meanwhile, so nothing was written. Read it again.",
  denied: "is read-only or closed to this user. Leave it as it is, or ask for access.",
  belowFile: "has a file where it needs a folder. Check the path with `ls`.",
  tooLong: "is too long for a file name. Use a shorter one.",
  full: "was not written, because the disk is full. Tell the user.",
};

type Problem = keyof typeof PROBLEMS;

const BY_CODE: Record<string, Problem> = {
  ENOENT: "missing",
  EISDIR: "directory",
  ELOOP: "link",
  EFTYPE: "other",
  ENXIO: "other",
  ESTALE: "changed",
  EACCES: "denied",
  EPERM: "denied",
  EROFS: "denied",
  ENOTDIR: "belowFile",
  ENAMETOOLONG: "tooLong",
  ENOSPC: "full",
  EDQUOT: "full",
};

export function problem(path: string, kind: Problem, cause?: unknown): Error {
  return new Error(`"${path}" ${PROBLEMS[kind]}`, cause === undefined ? {} : { cause });
}

/** Rewords an error of the file system. Any other is given back as it is. */
export function explain(error: unknown, path: string): unknown {
  const kind = BY_CODE[codeOf(error) ?? ""];
  return kind === undefined ? error : problem(path, kind, error);
}
