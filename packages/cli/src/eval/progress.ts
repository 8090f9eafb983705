import type { EvalConfig } from "@funkai/agents/testing";
import { colors } from "../colors.ts";
import { printAside } from "../output.ts";

type OnProgress = NonNullable<EvalConfig["onProgress"]>;

/** Writes a line to stderr for each run. In a terminal, each takes the place of the last. */
export function showProgress(): OnProgress {
  const { stderr } = process;
  const { green, red } = colors(stderr);
  const rewrites = stderr.isTTY && process.env.TERM !== "dumb";
  let failed = 0;
  return ({ name, run, done, total }) => {
    const mark = run.pass ? green("✓") : red("✗");
    const shown = name.replace(/\p{Cc}+/gu, " ");
    if (!rewrites) return printAside(`[${done}/${total}] ${mark} ${shown}`);
    if (!run.pass) failed++;
    stderr.cursorTo(0);
    stderr.clearLine(0);
    if (done < total) stderr.write(`${done} of ${total} done, ${failed} failed`);
  };
}
