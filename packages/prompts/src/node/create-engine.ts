import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Liquid, LiquidOptions } from "liquidjs";
import { split } from "../clean.ts";
import { decode } from "../decode.ts";
import { dropTagLines } from "../drop-tag-lines.ts";
import { LimitedLiquid } from "../limited-liquid.ts";
import { type Limits, resolveLimits } from "../limits.ts";

/** The folder that holds the built-in partials as `.prompt` files, to read or to copy. */
export const PARTIALS_DIR: string = fileURLToPath(new URL("../../dist/partials", import.meta.url));

type FileOption =
  | "fs"
  | "root"
  | "partials"
  | "layouts"
  | "templates"
  | "extname"
  | "relativeReference";
type LimitOption = "parseLimit" | "renderLimit" | "memoryLimit";

/** Liquid's options, except those that `partialsDir` and `limits` replace. */
export interface EngineOptions extends Omit<LiquidOptions, FileOption | LimitOption> {
  limits?: Partial<Limits>;
}

/** Like `engine`, but looks for a partial in `<partialsDir>/<name>.prompt` first. */
export function createEngine(partialsDir: string, options: EngineOptions = {}): Liquid {
  const { limits, ...liquidOptions } = options;
  const folder = resolve(partialsDir);
  return new LimitedLiquid(
    (name) => readPartial(folder, name),
    resolveLimits(limits),
    liquidOptions,
  );
}

function readPartial(folder: string, name: string): string | undefined {
  const file = join(folder, `${name}.prompt`);
  if (name.split(/[/\\]/).includes("..") || !existsSync(file)) return undefined;
  const { text, problem } = decode(readFileSync(file));
  if (problem) throw new Error(`${file}: ${problem.message}`);
  const { frontmatter, body } = split(text);
  // One key does not justify a YAML parser in the runtime.
  const trim = /^trim\s*:\s*["']?(?:true|yes|on)\b/im.test(frontmatter?.text ?? "");
  return trim ? dropTagLines(body.text) : body.text;
}
