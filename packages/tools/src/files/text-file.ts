import { formatSize } from "../wording.ts";
import { codecFor, expectText, formOf, isMostlyUtf8 } from "./encoding.ts";
import { expectType, type Place, type Root } from "./root.ts";

/** A whole file, and the way back from changed text to bytes of the same form. */
export interface TextFile {
  bytes: Buffer;
  text: string;
  encode(text: string): Buffer;
}

/** The first `limit` bytes of a file, or all of a shorter one. */
export async function readBytes(root: Root, path: string, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of root.operations.read(path)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= limit) break;
  }
  return Buffer.concat(chunks, Math.min(length, limit));
}

export async function readTextFile(root: Root, place: Place, limit: number): Promise<TextFile> {
  expectType(place, "file");
  const { name, size } = place;
  if (size > limit) {
    throw new Error(
      `"${name}" has ${formatSize(size)}, and at most ${formatSize(limit)} can be edited this way. Use another tool, such as a command.`,
    );
  }
  const bytes = await readBytes(root, place.real, limit + 1);
  const form = formOf(bytes);
  expectText(form, name);

  const body = bytes.subarray(form.bomLength);
  const byBytes = form.bomLength > 0 || isMostlyUtf8(body) ? "utf-8" : root.fallbackEncoding;
  const encoding = form.kind === "bytes" ? byBytes : form.kind;
  const codec = await codecFor(encoding);
  const text = codec.decode(body);
  const toBytes = (changed: string): Uint8Array | undefined => {
    try {
      return codec.encode(changed);
    } catch {
      return undefined;
    }
  };

  function encode(changed: string): Buffer {
    if (!body.equals(toBytes(text) ?? Buffer.alloc(0)))
      throw new Error(`"${name}" is not valid ${encoding}, so an edit would damage it.`);
    const encoded = toBytes(changed);
    if (encoded === undefined) {
      const lacking = Iterator.from(new Set(changed)).find((each) => !toBytes(each));
      throw new Error(
        `"${name}" is in ${encoding}, which has no "${lacking}". Do without that character, or \`write\` the whole file, which makes it UTF-8.`,
      );
    }
    return Buffer.concat([bytes.subarray(0, form.bomLength), encoded]);
  }
  return { bytes, text, encode };
}
