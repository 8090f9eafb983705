import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { CliError } from "../../errors.ts";
import { shortPath } from "../paths.ts";
import { JsonFile } from "./json-file.ts";

/** The options that matter to the alias, after `extends`. */
export interface Tsconfig {
  paths: Record<string, string[]>;
  /** The folder that `paths` start from now. */
  pathsBase: string;
  baseUrl: string | undefined;
  /** Imports may end in `.ts`. */
  importsTs: boolean;
}

/** An option's value, and the folder of the file that sets it. */
type Options = Map<string, { value: unknown; folder: string }>;

export function readTsconfig(path: string): Tsconfig {
  const home = dirname(path);
  const options = readOptions(path, []);
  const base = options.get("baseUrl");
  const baseUrl =
    typeof base?.value === "string"
      ? resolve(
          base.folder,
          base.value.replace("${configDir}", () => home),
        )
      : undefined;
  const paths = options.get("paths");
  const entries = Object.entries(paths?.value ?? {}).map(([alias, targets]) => [
    alias,
    strings(targets),
  ]);
  return {
    paths: Object.fromEntries(entries),
    pathsBase: baseUrl ?? paths?.folder ?? home,
    baseUrl,
    importsTs: ["allowImportingTsExtensions", "rewriteRelativeImportExtensions"].some(
      (name) => options.get(name)?.value === true,
    ),
  };
}

/** The configuration itself and, if it only lists others as Vite's templates do, those beside it. */
export function findTsconfigs(path: string): string[] {
  const file = JsonFile.read(path);
  const references = file.get(["references"]);
  const files = file.get(["files"]);
  if (!Array.isArray(references) || !Array.isArray(files) || files.length > 0) return [path];
  const listed = strings(references.map((reference) => reference?.path)).map((each) =>
    resolve(dirname(path), each),
  );
  return [
    ...new Set([path, ...listed.filter((each) => dirname(each) === dirname(path) && isFile(each))]),
  ];
}

function readOptions(path: string, children: string[]): Options {
  if (children.includes(path)) throw new CliError(`${shortPath(path)} extends itself.`);
  const file = JsonFile.read(path);
  const inherited = strings(file.get(["extends"])).flatMap((name) => [
    ...readOptions(findParent(name, path), [...children, path]),
  ]);
  const options: Options = new Map(inherited);
  for (const [name, value] of Object.entries(file.get(["compilerOptions"]) ?? {})) {
    options.set(name, { value, folder: dirname(path) });
  }
  return options;
}

function findParent(name: string, child: string): string {
  const isPath = /^\.\.?[/\\]/.test(name) || isAbsolute(name);
  const local = resolve(dirname(child), name.replaceAll("\\", "/"));
  const require = createRequire(child);
  const candidates = isPath
    ? [local, `${local}.json`]
    : [name, `${name}.json`, `${name}/tsconfig.json`];
  for (const candidate of candidates) {
    try {
      const found = require.resolve(candidate);
      if (found.endsWith(".json") || (isPath && found === candidate)) return found;
    } catch {
      // The next spelling may be the one.
    }
  }
  throw new CliError(
    `${shortPath(child)} extends "${name}", which cannot be found.`,
    "No file was changed. Install the project's dependencies and run setup again.",
  );
}

function strings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
