import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { expandHome } from "../files/root.ts";
import { ignoring } from "../operations/error-code.ts";
import type { Operations } from "../operations/operations.ts";

const NAME = /^funkai-bash-[\da-f-]{36}\.log$/;

/** Keeps a command's output in a file, and gives its real path. */
export async function spill(
  operations: Operations,
  bytes: Buffer,
  spillDir: string | undefined,
  signal: AbortSignal,
): Promise<string> {
  const folder = await makeFolder(operations, folderOf(spillDir));
  const path = join(folder, `funkai-bash-${randomUUID()}.log`);
  await operations.write(path, bytes, { signal, mode: 0o600 });
  return path;
}

/** Goes by the name, since a run may resume in another process. Only who was told one can know it. */
export async function isSpilled(
  operations: Operations,
  path: string,
  spillDir: string | undefined,
): Promise<boolean> {
  if (!NAME.test(basename(path))) return false;
  return dirname(path) === (await operations.realpath(folderOf(spillDir)).catch(() => undefined));
}

function folderOf(spillDir: string = tmpdir()): string {
  return resolve(expandHome(spillDir));
}

async function makeFolder(operations: Operations, dir: string): Promise<string> {
  const real = await operations.realpath(dir).catch(ignoring("ENOENT"));
  if (real !== undefined || dirname(dir) === dir) return real ?? dir;
  const made = join(await makeFolder(operations, dirname(dir)), basename(dir));
  await operations.mkdir(made);
  return made;
}
