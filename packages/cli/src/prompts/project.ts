import { join, resolve } from "node:path";
import { CliError } from "../errors.ts";
import { ALIAS_TARGET } from "./paths.ts";
import type { EmitOptions } from "./pipeline/emit.ts";
import { JsonFile } from "./setup/json-file.ts";
import { readTsconfig } from "./setup/tsconfig.ts";

/** What the project's own configuration asks of the output in `out`. */
export function readProject(out: string): Omit<EmitOptions, "language"> {
  const tsconfig = unlessBroken(() => readTsconfig(resolve("tsconfig.json")));
  const subpath = unlessBroken(() =>
    JsonFile.read(resolve("package.json")).get(["imports", "#prompts"]),
  );
  const targets = [
    ...(typeof subpath === "string" ? [resolve(subpath)] : []),
    ...(tsconfig?.paths["~prompts"] ?? []).map((path) => resolve(tsconfig?.pathsBase ?? "", path)),
  ];
  return {
    importExtension: tsconfig?.importsTs ? ".ts" : ".js",
    aliasTarget: targets.includes(join(out, ALIAS_TARGET)),
  };
}

/** A broken configuration is for the compiler to report, and no reason to withhold the prompts. */
function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof CliError) return undefined;
    throw error;
  }
}
