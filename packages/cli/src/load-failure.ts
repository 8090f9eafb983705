import { readFileSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { CliError } from "./errors.ts";

/** Says why the user's file did not load and where in their code, without Node's own frames. */
export function explainLoadFailure(path: string, file: string, error: unknown): CliError {
  const failure = (reason: string, hint?: string): CliError =>
    new CliError(`${path} could not be loaded: ${reason}`, hint);
  if (!(error instanceof Error)) return failure(`it threw ${inspect(error)}.`);
  const { message } = error;

  const [, source, line, column, problem] = /^(.+):(\d+):(\d+): ERROR: (.*)$/m.exec(message) ?? [];
  if (source !== undefined && problem !== undefined) {
    if (isUtf16(source)) return failure(`${short(source)} is saved as UTF-16. Save it as UTF-8.`);
    const fix = problem.includes('"cjs" output format')
      ? 'Add "type": "module" to package.json, or end the file\'s name in .mts.'
      : excerpt(source, Number(line));
    return failure(`${problem} (${short(source)}:${line}:${Number(column) + 1})`, fix);
  }

  const [, missing] = /^Cannot find (?:package|module) '(.+?)'/.exec(message) ?? [];
  if (missing !== undefined) {
    const [, importer = file] = /(?:imported from |Require stack:\n- )(.+)/.exec(message) ?? [];
    return failure(
      `${short(importer)} imports "${short(missing)}", which was not found. ${fixFor(missing)}`.trim(),
    );
  }
  const kind = ["Error", "RunError"].includes(error.name) ? "" : `${error.name}: `;
  const place = frames(error).find(isOwn);
  return failure(`${kind}${message}${place === undefined ? "" : ` (${place})`}`);
}

/** Where an error was made, if that was in the user's own code. */
export function ownPlace(error: unknown): string | undefined {
  const [place] = error instanceof Error ? frames(error) : [];
  return place !== undefined && isOwn(place) ? place : undefined;
}

function fixFor(specifier: string): string {
  if (/^[~#]prompts\b|\.prompts[/\\]client/.test(specifier))
    return "Run `funkai prompts setup` once, then `funkai prompts generate`.";
  const [name] = /^(?:@\w[\w.-]*\/)?\w[\w.-]*(?=\/|$)/.exec(specifier) ?? [];
  return name === undefined ? "" : `Run: npm install ${name}`;
}

function frames({ stack = "" }: Error): string[] {
  const found = stack.matchAll(
    /^\s+at (?:.*? \(|async )?((?:file:|\/|[a-z]:\\).*?)(:\d+:\d+)\)?$/gim,
  );
  return [...found].map(([, source = "", position]) => `${short(source)}${position}`);
}

function isOwn(place: string): boolean {
  return !place.includes("node_modules") && !place.startsWith("..");
}

function short(source: string): string {
  const path = source.startsWith("file:") ? fileURLToPath(source) : source;
  return isAbsolute(path) ? relative(process.cwd(), path) : path;
}

function excerpt(source: string, line: number): string | undefined {
  const text = read(source)
    ?.toString()
    .split(/\r\n?|\n/)[line - 1];
  return text?.trim() ? `  ${line} | ${text.slice(0, 160).replace(/\p{Cc}/gu, " ")}` : undefined;
}

/** Source code starts with ASCII, and in UTF-16 every other byte of that is zero. */
function isUtf16(source: string): boolean {
  return read(source)?.subarray(0, 4).includes(0) === true;
}

function read(source: string): Buffer | undefined {
  try {
    return readFileSync(source);
  } catch {
    return undefined;
  }
}
