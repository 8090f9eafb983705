import { existsSync } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { type AnyTool, tool } from "@funkai/agents";
import { z } from "zod";

const MAX_FILE_BYTES = 500_000;
const LINES_PER_PAGE = 400;

/** The text files in a folder, without hidden ones, `node_modules`, links and very large files. */
export async function textFilesIn(folder: string, below = ""): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await readdir(join(folder, below), { withFileTypes: true })) {
    const file = join(below, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    if (entry.isDirectory()) files.push(...(await textFilesIn(folder, file)));
    else if (entry.isFile() && (await isText(join(folder, file)))) files.push(file);
  }
  return files.toSorted();
}

/** A reviewer's tools. They take no path, so its model can read no other file. */
export function toolsFor(path: string): Record<string, AnyTool> {
  return {
    read_file: tool({
      description: `Reads up to ${LINES_PER_PAGE} numbered lines. \`next\` is the line to go on from, if there are more.`,
      inputSchema: z.object({ from: z.number().int().min(1).default(1) }),
      async execute({ from }) {
        const lines = await linesOf(path);
        const page = lines
          .slice(from - 1, from - 1 + LINES_PER_PAGE)
          .map((text, index) => `${from + index}: ${text}`);
        return {
          lines: page,
          next: from + page.length <= lines.length ? from + page.length : null,
        };
      },
    }),
    check_links: tool({
      description: "Lists the file's Markdown links to local files that do not exist.",
      inputSchema: z.object({}),
      async execute() {
        const links = (await linesOf(path)).flatMap((text, index) =>
          Array.from(text.matchAll(/\]\((?![a-z]+:|[#/])([^)#\s]+)/g), ([, target = ""]) => ({
            line: index + 1,
            target,
          })),
        );
        return {
          broken: links.filter(
            ({ target }) => !existsSync(resolve(dirname(path), target.replaceAll("%20", " "))),
          ),
        };
      },
    }),
  };
}

async function isText(path: string): Promise<boolean> {
  return (await stat(path)).size <= MAX_FILE_BYTES && !decode(await readFile(path)).includes("\0");
}

async function linesOf(path: string): Promise<string[]> {
  return decode(await readFile(path))
    .trimEnd()
    .split(/\r\n?|\n/);
}

function decode(bytes: Buffer): string {
  const marked = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
