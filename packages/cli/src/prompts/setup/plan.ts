import { dirname, isAbsolute, join, resolve } from "node:path";
import { ALIAS_TARGET, ALIAS_TYPES, DEFAULT_OUT, shortPath } from "../paths.ts";
import { JsonFile } from "./json-file.ts";
import { TextFile } from "./text-file.ts";
import { findTsconfigs, readTsconfig } from "./tsconfig.ts";

const LIQUID_EXTENSION = "sissel.shopify-liquid";

/** One file, edited in memory and not yet saved. */
export interface Edit {
  file: TextFile;
  /** What was added to it. */
  additions: string[];
}

export interface Plan {
  edits: Edit[];
  /** Settings that were left alone because the project has its own. */
  kept: string[];
}

/** Works out every edit before any is saved, so that one broken file leaves all of them untouched. */
export function plan(out: string): Plan {
  const kept: string[] = [];
  const edits = [
    ...findTsconfigs(resolve("tsconfig.json")).map((path) => editTsconfig(path, out, kept)),
    editManifest(out, kept),
    editGitignore(out),
    editSettings(),
    editExtensions(),
  ];
  return { edits: edits.filter(({ additions }) => additions.length > 0), kept };
}

function editTsconfig(path: string, out: string, kept: string[]): Edit {
  const file = JsonFile.read(path);
  const { paths, pathsBase, baseUrl } = readTsconfig(path);
  const target = join(out, ALIAS_TARGET);
  const own = file.get(["compilerOptions", "paths"]) !== undefined;
  const current = paths["~prompts"];
  const isSet = current?.some((each) => resolve(pathsBase, each) === target);
  // An inherited alias that leads elsewhere is that of another package in the monorepo.
  if (current && (own || isSet)) {
    if (!isSet) kept.push(`"~prompts" in ${shortPath(path)} stays ${JSON.stringify(current)}.`);
    return { file, additions: [] };
  }

  if (!file.exists) {
    file.add(["compilerOptions"], {
      target: "es2022",
      module: "nodenext",
      strict: true,
      skipLibCheck: true,
    });
  }
  const base = baseUrl ?? dirname(path);
  // `paths` replace the inherited ones instead of adding to them, so those are written out again.
  const inherited = own ? [] : Object.entries(paths).filter(([alias]) => alias !== "~prompts");
  for (const [alias, targets] of inherited) {
    const moved = targets.map((each) =>
      base === pathsBase || isAbsolute(each) || each.startsWith("${configDir}")
        ? each
        : specifier(resolve(pathsBase, each), base),
    );
    file.add(["compilerOptions", "paths", alias], moved);
  }
  // tsc looks for no types beside a JavaScript file that `paths` finds, and other tools would run a
  // declaration file. Given a file that does not exist, tsc takes its declarations and the rest move on.
  const targets = [join(out, ALIAS_TYPES), target].map((each) => specifier(each, base));
  file.add(["compilerOptions", "paths", "~prompts"], targets);
  return {
    file,
    additions: [
      "the ~prompts alias",
      ...(inherited.length > 0 ? ["a copy of the inherited paths"] : []),
    ],
  };
}

function editManifest(out: string, kept: string[]): Edit {
  const file = JsonFile.read(resolve("package.json"));
  const additions: string[] = [];
  if (!file.exists) file.add(["type"], "module");

  const target = specifier(join(out, ALIAS_TARGET), process.cwd());
  const current = file.get(["imports", "#prompts"]);
  if (current === undefined) {
    file.add(["imports", "#prompts"], target);
    additions.push("the #prompts alias");
  } else if (current !== target) {
    kept.push(`"#prompts" in package.json stays ${JSON.stringify(current)}.`);
  }

  if (file.get(["scripts", "prompts:generate"]) === undefined) {
    file.add(["scripts", "prompts:generate"], generateCommand(out));
    additions.push("the prompts:generate script");
  }
  return { file, additions };
}

export function generateCommand(out: string): string {
  const folder = shortPath(out);
  const flag =
    folder === DEFAULT_OUT ? "" : ` --out ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}`;
  return `funkai prompts generate${flag}`;
}

function editGitignore(out: string): Edit {
  const file = new TextFile(resolve(".gitignore"));
  const pattern = shortPath(out).replaceAll(/[[\]*?]|^[#!]/g, "\\$&");
  const listed = file.text
    .split("\n")
    .map((line) => line.trim().replaceAll(/^(?:\*\*)?\/|\/\**$/g, ""));
  if (listed.includes(pattern)) return { file, additions: [] };
  // Without a slash in it, the pattern would hide every folder of that name.
  const line = `${pattern.includes("/") ? "" : "/"}${pattern}/`;
  file.text += `${/[^\n]$/.test(file.text) ? file.eol : ""}${line}${file.eol}`;
  return { file, additions: [line] };
}

function editSettings(): Edit {
  const file = JsonFile.read(resolve(".vscode/settings.json"));
  const keys = ["files.associations", "*.prompt"];
  if (file.get(keys) !== undefined) return { file, additions: [] };
  file.add(keys, "liquid");
  return { file, additions: ["Liquid highlighting for .prompt files"] };
}

function editExtensions(): Edit {
  const file = JsonFile.read(resolve(".vscode/extensions.json"));
  const listed = [file.get(["recommendations"]), file.get(["unwantedRecommendations"])].flat();
  if (listed.includes(LIQUID_EXTENSION)) return { file, additions: [] };
  file.push(["recommendations"], LIQUID_EXTENSION);
  return { file, additions: ["a recommendation of the Liquid extension"] };
}

function specifier(path: string, from: string): string {
  const route = shortPath(path, from);
  return /^\.\.?(?:\/|$)/.test(route) ? route : `./${route}`;
}
