import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { onTestFinished, vi } from "vitest";
import { main } from "../src/index.ts";
import type { Problem } from "../src/prompts/report.ts";

export type Files = Record<string, string | Uint8Array>;

export const BIN = join(import.meta.dirname, "../bin/funkai.js");
const START = process.cwd();

/** Makes a folder of `files` the working folder until the test ends. Generated modules can load in it. */
export function project(files: Files, name = "app"): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "funkai-cli-")));
  symlinkSync(join(import.meta.dirname, "../node_modules"), join(root, "node_modules"), "junction");
  mkdirSync(join(root, name));
  process.chdir(join(root, name));
  write(files);
  onTestFinished(() => {
    process.chdir(START);
    rmSync(root, { recursive: true });
  });
  return process.cwd();
}

export function write(files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

export function read(path: string): string {
  return readFileSync(path, "utf8");
}

/** Every file below `folder`, with its text. */
export function tree(folder = "."): Record<string, string> {
  const entries = existsSync(folder)
    ? readdirSync(folder, { recursive: true, withFileTypes: true })
    : [];
  const paths = entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.toSorted().map((path) => [relative(folder, path), read(path)]));
}

/** Runs `funkai` in this process, which is much quicker than starting another. */
export async function funkai(...args: string[]) {
  const output = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => {
      output[name] += String(text);
      return true;
    }),
  );
  try {
    return { code: await main(args), ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

export const prompts = (...args: string[]) => funkai("prompts", ...args);

/** Loads a generated module as Node does. */
export function load(path: string) {
  return createRequire(import.meta.url)(resolve(path));
}

/** Generates the project, which has to be free of errors, and gives its registry. */
export async function registry(...args: string[]) {
  const { code, stderr } = await prompts("generate", "--emit", "js", ...args);
  if (code !== 0) throw new Error(stderr);
  return load(".prompts/client/index.js").prompts;
}

export async function problems(...args: string[]): Promise<Problem[]> {
  return JSON.parse((await prompts("lint", "--format", "json", ...args)).stdout);
}

export function file(frontmatter: string, body = ""): string {
  return `---\n${frontmatter}\n---\n${body}\n`;
}
