import { addAbortListener } from "node:events";
import { codeOf } from "../operations/error-code.ts";
import type { Operations } from "../operations/operations.ts";
import { checkLimit, type WebOptions } from "../options.ts";
import { count } from "../wording.ts";
import { checkAllowed, checkedAddresses } from "./guard.ts";
import { webUrl } from "./html.ts";

const MAX_REDIRECTS = 10;

const HEADERS = {
  "user-agent": "Mozilla/5.0 (compatible; funkai)",
  accept: "text/markdown, text/html;q=0.9, application/json;q=0.9, */*;q=0.5",
};

/** The options of the web tools, with their defaults filled in. */
export interface Web extends Required<WebOptions> {
  operations: Operations;
}

export interface Download {
  /** After redirects. */
  url: URL;
  status: number;
  contentType: string;
  bytes: Buffer;
  /** Whether the body went on past `maxBytes`. */
  isCut: boolean;
}

export function openWeb(operations: Operations, options: WebOptions = {}): Web {
  checkAllowed(options.allowPrivate);
  return {
    operations,
    allowPrivate: options.allowPrivate ?? false,
    timeout: checkLimit("web.timeout", options.timeout ?? 30_000),
    maxBytes: checkLimit("web.maxBytes", options.maxBytes ?? 5_000_000),
  };
}

/** Gives up on `work` in time, even while it waits for something that takes no signal, as DNS does. */
export async function inTime<Value>(
  { timeout }: Web,
  outer: AbortSignal,
  work: (signal: AbortSignal) => PromiseLike<Value>,
): Promise<Value> {
  const late = AbortSignal.timeout(timeout);
  const signal = AbortSignal.any([outer, late]);
  const { promise: stopped, reject } = Promise.withResolvers<never>();
  const listener = addAbortListener(signal, () => reject(signal.reason));
  try {
    return await Promise.race([stopped, work(signal)]);
  } catch (cause) {
    if (!late.aborted) throw cause;
    const seconds = count(timeout / 1000, "second");
    throw new Error(`There was no whole answer in ${seconds}. Try later, or elsewhere.`, { cause });
  } finally {
    listener[Symbol.dispose]();
  }
}

/** Gets a URL, passing it and each redirect through the guard. */
export async function download(web: Web, address: string, signal: AbortSignal): Promise<Download> {
  const { resolve, fetch } = web.operations;
  let url = toUrl(address);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const addresses = await checkedAddresses(url, resolve, web.allowPrivate);
    signal.throwIfAborted();
    const init = { headers: HEADERS, signal, redirect: "manual" as const, addresses };
    const response = await fetch(url.href, init).catch(failedAt(url));
    const { status, headers } = response;
    const location = [301, 302, 303, 307, 308].includes(status) && headers.get("location");
    if (!location) {
      const body = await readBody(response, web.maxBytes, signal).catch(failedAt(url));
      return { url, status, contentType: headers.get("content-type") ?? "", ...body };
    }
    await response.body?.cancel().catch(() => {});
    // Headers are read as Latin-1, but servers put raw UTF-8 in this one.
    url = toUrl(Buffer.from(location, "latin1").toString(), url);
  }
  throw new Error(`${address} redirects more than ${MAX_REDIRECTS} times. Try another URL.`);
}

function toUrl(address: string, base?: URL): URL {
  const url = webUrl(address, base);
  const subject = base === undefined ? `"${address}"` : `The redirect to "${address}"`;
  if (url === undefined) throw new Error(`${subject} is not a whole http:// or https:// URL.`);
  if (url.username || url.password)
    throw new Error("A URL with a user name or password is refused.");
  return url;
}

async function readBody(
  { body }: Response,
  maxBytes: number,
  signal: AbortSignal,
): Promise<Pick<Download, "bytes" | "isCut">> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    signal.throwIfAborted();
    chunks.push(chunk);
    length += chunk.length;
    if (length > maxBytes) break;
  }
  return { bytes: Buffer.concat(chunks, Math.min(length, maxBytes)), isCut: length > maxBytes };
}

function failedAt(url: URL): (cause: Error) => never {
  return (cause) => {
    const reason = codeOf(cause) === "ECONNRESET" ? "the connection broke" : cause.message;
    throw new Error(`${url.href} could not be fetched: ${reason || codeOf(cause)}`, { cause });
  };
}
