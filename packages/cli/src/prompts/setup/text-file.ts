import { isUtf8 } from "node:buffer";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** A file of the user's that is edited in memory, and saved in the encoding that it came in. */
export class TextFile {
  readonly path: string;
  readonly exists: boolean;
  readonly eol: string;
  text: string;
  readonly #encode: (text: string) => Buffer;

  constructor(path: string) {
    this.path = path;
    this.exists = existsSync(path);
    const bytes = this.exists ? readFileSync(path) : Buffer.alloc(0);
    const mark = bytes.length % 2 === 0 ? bytes.toString("hex", 0, 2) : "";
    // Latin-1 carries the bytes of any code page through unchanged.
    const encoding =
      mark === "fffe" || mark === "feff" ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
    const order = (buffer: Buffer): Buffer => (mark === "feff" ? buffer.swap16() : buffer);
    const text = order(bytes).toString(encoding);
    const bom = text.startsWith("\uFEFF") ? "\uFEFF" : "";
    this.text = text.slice(bom.length);
    this.eol = text.includes("\r\n") ? "\r\n" : "\n";
    this.#encode = (edited) => order(Buffer.from(bom + edited, encoding));
  }

  save(): void {
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(this.path, this.#encode(this.text));
  }
}
