import { cappedLines } from "../wording.ts";
import { type Codec, isMostlyUtf8, withoutSplitEnd } from "./encoding.ts";

const LINE_BYTES = 500;
const CUT_MARK = / \[\.\.\. (?:omitted end of long line|\d+ more match(?:es)?)\]$/;

/** Makes ripgrep print what `collectMatches` reads. Its JSON form would hold each line whole, however long. */
export const FORMAT: readonly string[] = [
  "--null",
  "--with-filename",
  "--no-heading",
  "--line-number",
  "--column",
  "--no-context-separator",
  `--max-columns=${LINE_BYTES}`,
  "--max-columns-preview",
];

export interface Matches {
  lines: string[];
  isCut: boolean;
  /** Makes a reader for one run. `nameOf` gives the name to show for a file, or nothing to drop it. */
  reader(nameOf: (path: string) => string | undefined): (record: string) => boolean;
}

/** Gathers `path:line:text` for matches and `path-line-text` for their context. */
export function collectMatches(limit: number, context: number, legacy: Codec): Matches {
  const shown = cappedLines(Infinity);
  let found = 0;
  let last: { name: string; number: number } | undefined;
  let lastMatch = 0;

  function add(name: string, record: string): boolean {
    const [prefix = "", digits, column] = /^(\d+)(?::(\d+):|-)/.exec(record) ?? [];
    const number = Number(digits);
    const isMatch = column !== undefined;
    const follows = last?.name === name && last.number === number - 1;
    // Past the limit, context that leads up to the next match is dropped with it.
    if (found === limit && (isMatch || !follows || number > lastMatch + context)) return !isMatch;

    const raw = record.slice(prefix.length).replace(/\r$/, "");
    const isLong = raw.length > LINE_BYTES && CUT_MARK.test(raw);
    const whole = Buffer.from(isLong ? raw.replace(CUT_MARK, "") : raw, "latin1");
    const bytes = isLong ? withoutSplitEnd(whole) : whole;
    const text = isMostlyUtf8(bytes) ? bytes.toString() : legacy.decode(bytes);
    const note = isMatch ? ` [line cut; the match is at column=${column}]` : " [line cut]";
    const mark = isMatch ? ":" : "-";
    const gap = context > 0 && last !== undefined && !follows ? "--\n" : "";
    if (isMatch) [found, lastMatch] = [found + 1, number];
    last = { name, number };
    return shown.add(`${gap}${name}${mark}${number}${mark}${text}${isLong ? note : ""}`);
  }

  const matches: Matches = {
    lines: shown.lines,
    isCut: false,
    reader(nameOf) {
      let started = "";
      return (record) => {
        const split = record.indexOf("\0");
        if (split === -1) {
          // Either a notice about a binary file, or the start of a name that holds a newline.
          started = /binary file.*\(found "\\0"/.test(record) ? "" : `${started}${record}\n`;
          return true;
        }
        const name = nameOf(toPath(started + record.slice(0, split)));
        started = "";
        matches.isCut = name !== undefined && !add(name, record.slice(split + 1));
        return !matches.isCut;
      };
    },
  };
  return matches;
}

/** A path as ripgrep printed it, without its `./`. */
export function toPath(record: string): string {
  const path = Buffer.from(record, "latin1").toString().slice(2);
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}
