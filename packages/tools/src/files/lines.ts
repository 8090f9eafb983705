import { asBuffer, type Form } from "./encoding.ts";

/** A part of a line's bytes, and the length of the whole line. */
export interface Line {
  number: number;
  bytes: Buffer;
  length: number;
}

interface Window {
  /** The first line to give, from 1. */
  firstLine: number;
  /** How many bytes to pass over in each line, and how many to keep after them. */
  skip: number;
  keep: number;
}

const LF = 10;
const CR = 13;

/**
 * The lines of a stream of bytes, in memory that depends on neither the stream's length nor a
 * line's. Returns how many lines there were.
 */
export async function* linesOf(
  chunks: AsyncIterable<Buffer>,
  newline: number,
  { firstLine, skip, keep }: Window,
): AsyncGenerator<Line, number> {
  let number = 1;
  let length = 0;
  let parts: Buffer[] = [];
  let lastByte: number | undefined;
  const finish = (): Line => {
    const own = length - (lastByte === CR ? 1 : 0);
    const bytes = Buffer.concat(parts).subarray(0, Math.max(0, own - skip));
    return { number, bytes, length: own };
  };

  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length;) {
      const found = chunk.indexOf(newline, start);
      const end = found === -1 ? chunk.length : found;
      if (number >= firstLine) {
        const from = start + Math.max(0, skip - length);
        const to = Math.min(end, start + skip + keep - length);
        if (from < to) parts.push(chunk.subarray(from, to));
      }
      length += end - start;
      if (end > start) lastByte = chunk[end - 1];
      if (found === -1) break;
      if (number >= firstLine) {
        yield finish();
        parts = [];
      }
      number++;
      length = 0;
      lastByte = undefined;
      start = found + 1;
    }
  }
  if (length === 0) return number - 1;
  if (number >= firstLine) yield finish();
  return number;
}

/** LF, unless the text ends its lines with CR alone, as exports from old Mac programs do. */
export function newlineOf(head: Buffer): number {
  const firstCr = head.indexOf(CR);
  return firstCr !== -1 && firstCr < head.length - 2 && !head.includes(LF) ? CR : LF;
}

/** A file's bytes without its mark, and as UTF-8 if they were UTF-16. */
export async function* textBytes(
  chunks: AsyncIterable<Uint8Array>,
  { kind, bomLength }: Form,
  signal: AbortSignal,
): AsyncIterable<Buffer> {
  const decoder = kind === "bytes" ? undefined : new TextDecoder(kind, { ignoreBOM: true });
  let toSkip = bomLength;
  for await (const chunk of chunks) {
    signal.throwIfAborted();
    const bytes = asBuffer(chunk).subarray(toSkip);
    toSkip = Math.max(0, toSkip - chunk.length);
    yield decoder ? Buffer.from(decoder.decode(bytes, { stream: true })) : bytes;
  }
  if (decoder) yield Buffer.from(decoder.decode());
}
