import { stripVTControlCharacters } from "node:util";
import type { Operations } from "../operations/operations.ts";
import { formatSize, MAX_OUTPUT } from "../wording.ts";
import { spill } from "./spill.ts";

/** Most of the room goes to the end, where a build or a test run says what went wrong. */
const HEAD_BYTES = MAX_OUTPUT / 5;

/** A command's output as a model sees it. Of a long one that is both ends, and a file has it all. */
export async function showOutput(
  operations: Operations,
  bytes: Buffer,
  spillDir: string | undefined,
  signal: AbortSignal,
): Promise<string> {
  if (bytes.length <= MAX_OUTPUT) return toText(bytes);
  const whereabouts = await spill(operations, bytes, spillDir, signal).then(
    (path) => `Use \`read\` or \`grep\` on ${path} for all of it.`,
    (error: Error) => `It could not be saved: ${error.message}`,
  );
  const head = toText(bytes.subarray(0, HEAD_BYTES)).replace(/\uFFFD$/, "");
  const tail = toText(bytes.subarray(HEAD_BYTES - MAX_OUTPUT)).replace(/^\uFFFD{1,3}/, "");
  return `${head}\n[${formatSize(bytes.length - MAX_OUTPUT)} of output left out here. ${whereabouts}]\n${tail}`;
}

function toText(bytes: Buffer): string {
  return stripVTControlCharacters(bytes.toString()).replaceAll("\0", "␀").trimEnd();
}
