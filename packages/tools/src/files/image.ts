import { formatSize } from "../wording.ts";

/** A result that a model sees as a picture. */
export type ImageResult = {
  content: [{ type: "text"; text: string }, { type: "image"; data: string; mimeType: string }];
};

/** 5 MB as base64, the lowest limit among the large providers. */
export const MAX_IMAGE_BYTES = 3_750_000;

const SIGNATURES: [hex: RegExp, mimeType: string][] = [
  [/^89504e470d0a1a0a/, "image/png"],
  [/^ffd8ff/, "image/jpeg"],
  [/^474946383[79]61/, "image/gif"],
  [/^52494646.{8}57454250/, "image/webp"],
];

/** By content, since a provider refuses an image whose stated type is wrong. */
export function imageTypeOf(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 12);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

export function imageResult(name: string, bytes: Buffer, mimeType: string): ImageResult {
  if (bytes.length > MAX_IMAGE_BYTES) {
    throw new Error(
      `The image "${name}" is over ${formatSize(MAX_IMAGE_BYTES)}, too large to show. Use a smaller copy.`,
    );
  }
  return {
    content: [
      { type: "text", text: `${name} (${mimeType}, ${formatSize(bytes.length)})` },
      { type: "image", data: bytes.toString("base64"), mimeType },
    ],
  };
}
