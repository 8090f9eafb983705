import {
  existsSync,
  fstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { unlessMissing, withFile } from "./file-access.ts";
import { readBytes } from "./file-format.ts";
import { isDead, newHolder } from "./holder.ts";

// Each change to a log or its claim is made under a lock that lasts for a few system calls. The lock
// is an empty file, `<log>.<holder>`, held when the log has no other. A process can freeze while it
// holds one, so the lock can be broken, and the process must be harmless when it wakes. It therefore
// prepares each change, checks that it still has the lock, and then acts on what it prepared:
//   - To replace or remove a file it renames through a scratch path, which the next holder removes.
//   - To append it writes to an open file, which the next holder swaps for a copy.

const STUCK_AFTER_MS = 2000;
const BROKEN = ".broken";

/** The lock is taken, or was broken during the work. Either way the work should be tried again. */
export class LockBusy extends Error {
  override message = "other processes kept a log locked. Try again.";
}

export interface Lock {
  /** Throws `LockBusy` if the lock has been broken. */
  check(): void;
  /** Puts `content` at `path` in one step. `flush` first waits for the disk. */
  replace(path: string, content: string | Buffer, options?: { flush: boolean }): void;
  remove(path: string): void;
}

/** Gives a function that tries once to lock the log `name`, kept in `file`, and to do `work`. */
export function locking<T>(
  locks: string,
  name: string,
  file: string,
  work: (lock: Lock) => T,
): () => T {
  const firstSeen = new Map<string, number>();
  const holderOf = (entry: string): string => entry.split(".")[1] ?? "";
  const scratchOf = (entry: string): string => join(locks, `scratch.${holderOf(entry)}`);

  function isAbandoned(rival: string): boolean {
    if (rival.endsWith(BROKEN) || isDead(holderOf(rival))) return true;
    const since = firstSeen.get(rival) ?? performance.now();
    firstSeen.set(rival, since);
    if (performance.now() - since > STUCK_AFTER_MS) {
      // The new name tells whoever locks next to swap the file, even if this process dies now.
      unlessMissing(() => renameSync(join(locks, rival), join(locks, rival + BROKEN)));
    }
    return false;
  }

  return () => {
    const own = `${name}.${newHolder()}`;
    const lock = createLock(locks, own, scratchOf(own));
    try {
      const rivals = readdirSync(locks).filter(
        (entry) => entry.startsWith(`${name}.`) && entry !== own,
      );
      if (!rivals.map(isAbandoned).every(Boolean)) throw new LockBusy();
      for (const rival of rivals) discard(scratchOf(rival));
      if (rivals.some((rival) => rival.endsWith(BROKEN))) swapForCopy(file, lock);
      for (const rival of rivals) discard(join(locks, rival));
      return work(lock);
    } catch (error) {
      discard(scratchOf(own));
      lock.check();
      throw error;
    } finally {
      unlessMissing(() => unlinkSync(join(locks, own)));
    }
  };
}

function createLock(locks: string, entry: string, scratch: string): Lock {
  if (!existsSync(locks)) mkdirSync(locks, { recursive: true, mode: 0o700 });
  writeFileSync(join(locks, entry), "", { mode: 0o600 });
  function check(): void {
    if (!existsSync(join(locks, entry))) throw new LockBusy();
  }
  return {
    check,
    replace(path, content, options) {
      writeFileSync(scratch, content, { mode: 0o600, ...options });
      check();
      renameSync(scratch, path);
    },
    remove(path) {
      if (!existsSync(path)) return;
      mkdirSync(scratch, { mode: 0o700 });
      check();
      renameSync(path, join(scratch, "removed"));
      discard(scratch);
    },
  };
}

/** Copies again if the file grew meanwhile, since a reader may have seen what was added. */
function swapForCopy(file: string, lock: Lock): void {
  withFile(file, "r", (fd) => {
    for (let copied = -1; copied !== fstatSync(fd).size;) {
      copied = fstatSync(fd).size;
      lock.replace(file, readBytes(fd, 0, copied), { flush: true });
    }
  });
}

function discard(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 2 });
}
