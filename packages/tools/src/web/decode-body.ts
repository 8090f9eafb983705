import { isUtf8 } from "node:buffer";
import { formOf, isMostlyUtf8, withoutSplitEnd } from "../files/encoding.ts";
import type { Download } from "./download.ts";

/** A body's text and whether it is HTML, or nothing if it is not text. */
export async function decodeBody(
  page: Download,
): Promise<{ text: string; isHtml: boolean } | undefined> {
  const type = mediaTypeOf(page);
  const isVague = type === "" || type === "application/octet-stream";
  const isText = /^text\/|[/+-](?:json|ndjson|xml|yaml|toml|javascript|sh|sql)$/.test(type);
  if (!isText && !isVague) return undefined;

  const bytes = page.isCut ? withoutSplitEnd(page.bytes) : page.bytes;
  const { legacyHookDecode, normalizeEncoding } = await import("@exodus/bytes/encoding.js");
  const { default: sniff } = await import("html-encoding-sniffer");
  const header = normalizeEncoding(
    /charset\s*=\s*["']?([^\s;"']+)/i.exec(page.contentType)?.[1] ?? "",
  );
  const { kind } = formOf(bytes);
  if ((kind === "binary" || kind === "utf-32") && !header?.startsWith("utf-16")) return undefined;

  const inPage = sniff(bytes, { xml: /[/+]xml$/.test(type), defaultEncoding: "windows-1252" });
  const labels = [header, normalizeEncoding(inPage)];
  // Labels are often wrong, and bytes seldom are valid UTF-8 by chance, so the bytes go first.
  const isPlain = isUtf8(bytes) && !labels.includes("iso-2022-jp") && kind === "bytes";
  const other = kind.startsWith("utf-16")
    ? kind
    : labels.find((label) => label !== null && label !== "utf-8" && label !== "replacement");
  const isFlawedUtf8 = labels.find(Boolean) === "utf-8" && isMostlyUtf8(bytes);
  const text = legacyHookDecode(
    bytes,
    isPlain || isFlawedUtf8 ? "utf-8" : (other ?? "windows-1252"),
  );
  const isHtml = isVague ? /^\s*<(?:!doctype html|html|head|body)/i.test(text) : /html/.test(type);
  return { text, isHtml };
}

export function mediaTypeOf({ contentType }: Download): string {
  return contentType.replace(/;.*/, "").trim().toLowerCase();
}
