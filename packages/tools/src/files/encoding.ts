import { isUtf8 } from "node:buffer";

/** How much of a file is looked at to tell what it is. */
export const HEAD_BYTES = 8192;

/** `bytes` is UTF-8 or a legacy encoding, which only the whole of a text can tell apart. */
export interface Form {
  kind: "bytes" | "utf-16le" | "utf-16be" | "utf-32" | "binary";
  bomLength: number;
}

const MARKS: [hex: string, Form["kind"]][] = [
  ["efbbbf", "bytes"],
  ["fffe0000", "utf-32"],
  ["0000feff", "utf-32"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

export function formOf(bytes: Buffer): Form {
  const head = bytes.subarray(0, HEAD_BYTES);
  const mark = MARKS.find(([hex]) => head.toString("hex", 0, 4).startsWith(hex));
  if (mark !== undefined) return { kind: mark[1], bomLength: mark[0].length / 2 };
  if (head.toString("latin1", 0, 5) === "%PDF-") return { kind: "binary", bomLength: 0 };
  return { kind: head.includes(0) ? unmarkedUtf16(head) : "bytes", bomLength: 0 };
}

/** Throws unless a file is text that the tools can decode. */
export function expectText({ kind }: Form, name: string): void {
  if (kind === "binary")
    throw new Error(
      `"${name}" is a binary file (a PDF, or one with NUL bytes), not text. It needs another program.`,
    );
  if (kind === "utf-32") throw new Error(`"${name}" is in UTF-32. Convert it to UTF-8 first.`);
}

export interface Codec {
  decode(bytes: Uint8Array): string;
  /** Throws on a character that the encoding lacks. */
  encode(text: string): Uint8Array;
}

/** By WHATWG name. Node's own decoder gets Windows-1252 wrong in some versions, and it has no encoder. */
export async function codecFor(encoding: string): Promise<Codec> {
  if (encoding === "utf-8") return { decode: decodeUtf8, encode: encodeUtf8 };
  if (encoding.startsWith("utf-16")) {
    const order = (bytes: Buffer): Buffer => (encoding === "utf-16be" ? bytes.swap16() : bytes);
    return {
      decode: (bytes) =>
        order(Buffer.from(bytes.subarray(0, bytes.length & ~1))).toString("utf16le"),
      encode: (text) => order(Buffer.from(text, "utf16le")),
    };
  }
  if (/^(?:gb|big5|euc-|shift_jis)/.test(encoding)) {
    const multi = await import("@exodus/bytes/multi-byte.js");
    const decode = multi.createMultibyteDecoder(encoding, true);
    return { decode, encode: multi.createMultibyteEncoder(encoding) };
  }
  const single = await import("@exodus/bytes/single-byte.js");
  const decode = single.createSinglebyteDecoder(encoding, true);
  return { decode, encode: single.createSinglebyteEncoder(encoding) };
}

/** Whether bytes are UTF-8 but for a few strays. Text in another encoding is seldom a third valid. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const wide = bytes.toString().replace(/\p{ASCII}+/gu, "");
  return wide.replaceAll("\uFFFD", "").length * 3 >= wide.length * 2;
}

/** Drops a UTF-8 character that a cut at the end has split. Bytes that are not UTF-8 stay whole. */
export function withoutSplitEnd(bytes: Buffer): Buffer {
  for (let cut = 0; cut <= 3 && cut < bytes.length; cut++) {
    const kept = bytes.subarray(0, bytes.length - cut);
    if (isUtf8(kept)) return kept;
  }
  return bytes;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** A stray byte becomes a lone surrogate, which no valid text holds, so that it can be written back. */
function decodeUtf8(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return asBuffer(bytes).toString();
  return asBuffer(bytes)
    .toString("latin1")
    .replace(
      /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g,
      (found) => {
        const character = Buffer.from(found, "latin1");
        if (isUtf8(character)) return character.toString();
        return String.fromCharCode(...Array.from(character, (byte) => 0xdc00 + byte));
      },
    );
}

function encodeUtf8(text: string): Buffer {
  const parts = text.split(/([\uDC80-\uDCFF])/u);
  // Latin-1 keeps the low byte of a code unit.
  return Buffer.concat(
    parts.map((part, index) => Buffer.from(part, index % 2 ? "latin1" : "utf8")),
  );
}

/** Text in UTF-16 with no mark gives itself away by plenty of ASCII and no control characters. */
function unmarkedUtf16(head: Buffer): Form["kind"] {
  if (head.length % 2 === 1) return "binary";
  const fits = (read: (offset: number) => number): boolean => {
    const units = Array.from({ length: head.length / 2 }, (_, index) => read(index * 2));
    const isControl = (unit: number): boolean => unit < 9 || (unit > 13 && unit < 27);
    return !units.some(isControl) && units.filter((unit) => unit < 128).length * 2 > units.length;
  };
  if (fits((offset) => head.readUInt16LE(offset))) return "utf-16le";
  return fits((offset) => head.readUInt16BE(offset)) ? "utf-16be" : "binary";
}
