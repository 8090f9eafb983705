import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Root } from "../files/root.ts";
import { ignoring } from "../operations/error-code.ts";
import { formatSize, MAX_OUTPUT } from "../wording.ts";

/** Most of the room goes to the end, where a build or a test run says what went wrong. */
const HEAD_BYTES = MAX_OUTPUT / 5;

/** A command's output as a model sees it. Of a long one that is both ends, and a file has it all. */
export async function showOutput(
  root: Root,
  bytes: Buffer,
  spillDir: string | undefined,
  signal: AbortSignal,
): Promise<string> {
  if (bytes.length <= MAX_OUTPUT) return toText(bytes);
  const whereabouts = await spill(root, bytes, resolve(spillDir ?? tmpdir()), signal).then(
    (path) => `Use \`read\` or \`grep\` on ${path} for all of it.`,
    (error: Error) => `It could not be saved: ${error.message}`,
  );
  const head = toText(bytes.subarray(0, HEAD_BYTES)).replace(/\uFFFD$/, "");
  const tail = toText(bytes.subarray(HEAD_BYTES - MAX_OUTPUT)).replace(/^\uFFFD{1,3}/, "");
  return `${head}\n[${formatSize(bytes.length - MAX_OUTPUT)} of output left out here. ${whereabouts}]\n${tail}`;
}

async function spill(root: Root, bytes: Buffer, dir: string, signal: AbortSignal): Promise<string> {
  const path = join(await realFolder(root, dir), `funkai-bash-${randomUUID()}.log`);
  await root.operations.write(path, bytes, { signal, mode: 0o600 });
  root.readable.add(path);
  return path;
}

async function realFolder(root: Root, dir: string): Promise<string> {
  const real = await root.operations.realpath(dir).catch(ignoring("ENOENT"));
  if (real !== undefined || dirname(dir) === dir) return real ?? dir;
  const made = join(await realFolder(root, dirname(dir)), basename(dir));
  await root.operations.mkdir(made);
  return made;
}

function toText(bytes: Buffer): string {
  return stripVTControlCharacters(bytes.toString()).replaceAll("\0", "␀").trimEnd();
}
