import { readFile } from "node:fs/promises";
import { resolve } from "node:path";

const TIMEOUT_MS = 60_000;

/** The JSON at an HTTP URL or in a file. A relative path starts from `cwd`. */
export async function loadJson(source: string, cwd: string): Promise<unknown> {
  try {
    const isUrl = /^https?:\/\//i.test(source);
    const text = decode(await (isUrl ? download(source) : readFile(resolve(cwd, source))));
    if (text.trim() === "") throw new Error("it is empty");
    return JSON.parse(text);
  } catch (error) {
    const { message, cause } = error as Error;
    const why = error instanceof SyntaxError ? `it is cut short or not JSON (${message})` : message;
    const detail = cause instanceof Error ? ` (${cause.message})` : "";
    throw new Error(`Cannot read ${source}: ${why}${detail}.`, { cause: error });
  }
}

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`it answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Windows PowerShell saves a download as UTF-16 with a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text;
  } catch {
    // Reported below, with the fix.
  }
  throw new Error("it is not UTF-8, nor UTF-16 with a byte-order mark; save it as UTF-8");
}
