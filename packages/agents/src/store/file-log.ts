import {
  constants,
  statSync,
  fstatSync,
  openSync,
  closeSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { attempt } from "es-toolkit";
import { unlessMissing, withFile } from "./file-access.ts";
import { formatHeader, formatWrite, NEWLINE, readEnds, readLog } from "./file-format.ts";
import { type Lock, locking } from "./file-lock.ts";
import type { Lease } from "./holder.ts";
import type { RankedLog } from "./paging.ts";
import type { LogKey, LogMetadata } from "./store.ts";

/** The files of one log. */
export interface LogFile {
  exists(): boolean;
  info(): RankedLog | undefined;
  records(): string[];
  lease(): Lease | undefined;
  /** See `locking`. */
  locked<T>(work: (lock: Lock) => T): () => T;
  setLease(lock: Lock, lease: Lease | undefined): void;
  remove(lock: Lock): void;
  /** One write, to be tried until it gets the lock. It gives false if `allowed` then says no. */
  writing(
    key: LogKey,
    records: readonly string[],
    metadata: LogMetadata | undefined,
    allowed: () => boolean,
  ): () => boolean;
}

export function logFile(dir: string, name: string): LogFile {
  const path = join(dir, `${name}.jsonl`);
  const leasePath = join(dir, ".funkai", `${name}.claim`);
  const locked: LogFile["locked"] = (work) =>
    locking(join(dir, ".funkai", "locks"), name, path, work);

  /** Processes share a counter with no lock: each adds a byte to a file and takes its size. */
  function nextRank(): number {
    const fd = openSync(join(dir, ".funkai", "order"), "a", 0o600);
    try {
      writeFileSync(fd, ".");
      return fstatSync(fd).size;
    } finally {
      closeSync(fd);
    }
  }

  /** A writer whose lock was broken may have written before the file was swapped, or after. */
  function holds(text: string): boolean {
    return unlessMissing(() => readFileSync(path))?.includes(text) ?? false;
  }

  function writing(...[key, records, metadata, allowed]: Parameters<LogFile["writing"]>) {
    let text: string | undefined;
    return locked((lock) => {
      if (text && holds(text)) return true;
      if (!allowed()) return false;
      const change = { updated: nextRank(), updatedAt: Date.now() };
      const format = (before?: { records: number; metadata: LogMetadata }): string =>
        (text = formatWrite(records, {
          records: (before?.records ?? 0) + records.length,
          ...change,
          metadata: { ...before?.metadata, ...metadata },
        }));
      const appended = withFile(path, constants.O_RDWR | constants.O_APPEND, (fd) => {
        const before = readEnds(fd, name);
        if (before?.torn) {
          // Cutting the file in place could show a reader half of the old end and half of the new.
          const { committed } = readLog(fd, name);
          const added = Buffer.from((committed.at(-1) === NEWLINE ? "" : "\n") + format(before));
          lock.replace(path, Buffer.concat([committed, added]), { flush: true });
        } else if (before) {
          lock.check();
          writeFileSync(fd, format(before));
          lock.check();
        }
        return before;
      });
      const header = { ...key, created: change.updated, createdAt: change.updatedAt };
      if (!appended) lock.replace(path, formatHeader(header) + format());
      return true;
    });
  }

  return {
    exists: () => unlessMissing(() => statSync(path)) !== undefined,
    info() {
      const ends = withFile(path, "r", (fd) => readEnds(fd, name));
      return ends && { ...ends, tiebreak: name.slice(name.lastIndexOf("_") + 1) };
    },
    records: () => withFile(path, "r", (fd) => readLog(fd, name).records) ?? [],
    lease() {
      const text = unlessMissing(() => readFileSync(leasePath, "utf8"));
      // A power cut can leave the file empty, and leaves no holder alive.
      return (text && attempt(() => JSON.parse(text) as Lease)[1]) || undefined;
    },
    locked,
    setLease: (lock, lease) =>
      lease ? lock.replace(leasePath, JSON.stringify(lease)) : lock.remove(leasePath),
    remove: (lock) => lock.remove(path),
    writing,
  };
}
