import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { CliError } from "../../errors.ts";
import { shortPath } from "../paths.ts";
import { TextFile } from "./text-file.ts";

const DIALECT = { allowTrailingComma: true, allowEmptyContent: true };

/**
 * JSON with comments that is only ever added to, so every byte that was there stays.
 * jsonc-parser's own `modify` reformats the neighbours of an edit and moves their comments.
 */
export class JsonFile extends TextFile {
  /** A missing file reads as an empty object. */
  static read(path: string): JsonFile {
    const file = new JsonFile(path);
    const errors: ParseError[] = [];
    const root = parseTree(file.text, errors, DIALECT);
    if (errors[0]) {
      const { error, offset } = errors[0];
      const reason = printParseErrorCode(error)
        .replaceAll(/\B[A-Z]/g, " $&")
        .toLowerCase();
      throw file.#refuse(offset, `cannot be parsed: ${reason}`);
    }
    if (root === undefined) file.text += `${/[^\n]$/.test(file.text) ? file.eol : ""}{}${file.eol}`;
    else if (root.type !== "object") throw file.#refuse(root.offset, "must hold an object");
    return file;
  }

  get(keys: string[]): unknown {
    const node = this.#find(keys);
    return node && getNodeValue(node);
  }

  /** Adds a key that is not there yet, with any objects that lead to it. */
  add(keys: string[], value: unknown): void {
    const depth = keys.findIndex((_key, index) => !this.#find(keys.slice(0, index + 1)));
    const nested = keys.slice(depth + 1).reduceRight((inner, key) => ({ [key]: inner }), value);
    const member = `${JSON.stringify(keys[depth])}: ${this.#format(nested)}`;
    this.#append(keys.slice(0, depth), "object", member);
  }

  /** Adds an item to a list, which need not exist. */
  push(keys: string[], item: string): void {
    if (this.#find(keys)) this.#append(keys, "array", JSON.stringify(item));
    else this.add(keys, [item]);
  }

  #find(keys: string[]): Node | undefined {
    const root = parseTree(this.text, [], DIALECT);
    return root && findNodeAtLocation(root, keys);
  }

  #append(keys: string[], type: "object" | "array", member: string): void {
    const parent = this.#find(keys);
    if (parent?.type !== type) {
      throw this.#refuse(parent?.offset ?? 0, `must have an ${type} at "${keys.join(".")}"`);
    }
    const { text, eol } = this;
    const close = parent.offset + parent.length - 1;
    const last = parent.children?.at(-1);
    const lastEnd = last ? last.offset + last.length : parent.offset + 1;
    const end = text.slice(0, close).trimEnd().length;
    const tail = text.slice(lastEnd, end);
    const trailingComma = tail.replaceAll(/\/\*[^]*?\*\/|\/\/.*/g, "").includes(",");
    const head = text.slice(0, lastEnd) + (last && !trailingComma ? "," : "") + tail;
    const comma = trailingComma ? "," : "";

    if (last && !text.slice(parent.offset, close).includes("\n")) {
      this.text = `${head} ${member.replaceAll(/\n\s*/g, " ")}${comma}${text.slice(end)}`;
      return;
    }
    const outer = this.#indentAt(parent.offset);
    const own = last && this.#indentAt(last.offset);
    const inner = own && own !== outer ? own : outer + this.#unit();
    const closing = text.slice(end, close).includes("\n")
      ? text.slice(end)
      : eol + outer + text.slice(close);
    this.text = `${head}${`\n${member}`.replaceAll("\n", eol + inner)}${comma}${closing}`;
  }

  /** Objects get a line for each key; lists stay on one. */
  #format(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map((item) => JSON.stringify(item)).join(", ")}]`;
    if (typeof value !== "object" || value === null) return JSON.stringify(value);
    const members = Object.entries(value).map(
      ([key, inner]) => `\n${JSON.stringify(key)}: ${this.#format(inner)}`,
    );
    return `{${members.join(",").replaceAll("\n", `\n${this.#unit()}`)}\n}`;
  }

  #unit(): string {
    return /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? "  ";
  }

  #indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf("\n", offset) + 1))?.[0] ?? "";
  }

  #refuse(offset: number, problem: string): CliError {
    const lines = this.text.slice(0, offset).split("\n");
    const place = `${shortPath(this.path)}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
    return new CliError(`${place} ${problem}.`, "No file was changed. Fix it and run setup again.");
  }
}
