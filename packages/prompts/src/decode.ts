import { normalize } from "./clean.ts";

export interface Decoded {
  /** With `\n` line ends and no byte-order mark. After a problem, it only serves to show the line. */
  text: string;
  problem?: { message: string; offset: number };
}

/** Reads UTF-8 and UTF-16. A legacy code page is reported, since nothing says which one it is. */
export function decode(bytes: Uint8Array): Decoded {
  const encoding = detect(bytes);
  if (encoding === "utf-32") {
    return { text: "", problem: { message: "The file is UTF-32. Save it as UTF-8.", offset: 0 } };
  }
  let text: string;
  try {
    text = normalize(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    text = normalize(new TextDecoder(encoding).decode(bytes));
    const message =
      encoding === "utf-8"
        ? "The file is not valid UTF-8; its encoding may be Windows-1252 or another code page. Save it as UTF-8."
        : "The file is damaged UTF-16. Save it as UTF-8.";
    return { text, problem: { message, offset: text.indexOf("\uFFFD") } };
  }
  const offset = text.indexOf("\0");
  if (offset === -1) return { text };
  const message = "The file holds NUL bytes, so it is binary or mixes encodings. Save it as UTF-8.";
  return { text, problem: { message, offset } };
}

function detect([a, b, c, d]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32";
  // Without a byte-order mark, UTF-16 shows in the zero half of its first two characters.
  if ((a === 0xff && b === 0xfe) || (b === 0 && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && c === 0)) return "utf-16be";
  return "utf-8";
}
