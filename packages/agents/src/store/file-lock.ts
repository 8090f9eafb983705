import {
  existsSync,
  fstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { attempt } from "es-toolkit";
import { unlessMissing, withFile } from "./file-access.ts";
import { readBytes } from "./file-format.ts";
import { isDead, newHolder } from "./holder.ts";

// Each change to a log or its claim is made under a lock that lasts for a few system calls. The lock
// is a folder, held when it is the only one with the log's name. A process can freeze while it holds
// one, so the lock can be broken, and the frozen process must then be harmless when it wakes:
//   - It replaces and removes files by renaming them through its folder, which is gone by then.
//   - It appends through a file that it opened while it held the lock, and the breaker puts a copy in
//     that file's place.

const STUCK_AFTER_MS = 2000;
const BROKEN = "broken-";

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

  /** True when the rival is out of the way. */
  function displace(rival: string): boolean {
    const holder = rival.slice(name.length + 1);
    if (holder.startsWith(BROKEN)) return true;
    if (isDead(holder)) {
      rmSync(join(locks, rival), { recursive: true, force: true });
      return true;
    }
    const since = firstSeen.get(rival) ?? performance.now();
    firstSeen.set(rival, since);
    if (performance.now() - since > STUCK_AFTER_MS) {
      // The new name tells whoever locks next to swap the file, even if this process dies now.
      unlessMissing(() =>
        renameSync(join(locks, rival), join(locks, `${name}.${BROKEN}${holder}`)),
      );
    }
    return false;
  }

  return () => {
    const own = `${name}.${newHolder()}`;
    const folder = join(locks, own);
    const lock = lockIn(folder);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    try {
      const rivals = readdirSync(locks).filter(
        (entry) => entry.startsWith(`${name}.`) && entry !== own,
      );
      if (!rivals.map(displace).every(Boolean)) throw new LockBusy();
      for (const broken of rivals.filter((rival) => rival.startsWith(`${name}.${BROKEN}`))) {
        swapForCopy(file, lock);
        rmSync(join(locks, broken), { recursive: true, force: true });
      }
      return work(lock);
    } catch (error) {
      lock.check();
      throw error;
    } finally {
      const [notEmpty] = attempt(() => rmdirSync(folder));
      if (notEmpty) rmSync(folder, { recursive: true, force: true });
    }
  };
}

function lockIn(folder: string): Lock {
  const scratch = join(folder, "scratch");
  return {
    check() {
      if (!existsSync(folder)) throw new LockBusy();
    },
    replace(path, content, options) {
      writeFileSync(scratch, content, { mode: 0o600, ...options });
      renameSync(scratch, path);
    },
    remove(path) {
      if (existsSync(path)) renameSync(path, scratch);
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
