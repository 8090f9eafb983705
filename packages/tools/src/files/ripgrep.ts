import { codeOf } from "../operations/error-code.ts";
import { localOperations } from "../operations/operations.ts";
import { commandEnv } from "../shell/environment.ts";
import { asBuffer } from "./encoding.ts";
import type { Root } from "./root.ts";

const MAX_ERROR_LENGTH = 2000;

export interface Search {
  args: string[];
  cwd: string;
  signal: AbortSignal;
  /** Gets each record of the output as Latin-1, one character for a byte. `false` ends the search. */
  onRecord(record: string): boolean;
  separator: "\n" | "\0";
}

/** Gives ripgrep's complaints, if it had any. */
export type Ripgrep = (search: Search) => Promise<string>;

export function ripgrepFor({ operations }: Root, given: string | undefined): Ripgrep {
  // Another `exec` may run on another machine, where this one's node_modules means nothing.
  const isLocal = operations.exec === localOperations.exec;
  return async (search) => {
    const program = given ?? (isLocal ? await bundledPath() : undefined) ?? "rg";
    const enough = new AbortController();
    let [pending, complaints] = ["", ""];
    try {
      const code = await operations.exec({
        program,
        args: ["--no-config", "--color=never", ...search.args],
        cwd: search.cwd,
        env: commandEnv(),
        signal: AbortSignal.any([search.signal, enough.signal]),
        onStdout(chunk) {
          if (enough.signal.aborted) return;
          const records = (pending + asBuffer(chunk).toString("latin1")).split(search.separator);
          pending = records.pop() ?? "";
          if (!records.every((record) => search.onRecord(record))) enough.abort();
        },
        onStderr(chunk) {
          if (complaints.length < MAX_ERROR_LENGTH) complaints += asBuffer(chunk).toString();
        },
      });
      if (code > 2) throw new Error(`ripgrep ended with code ${code}. ${complaints}`.trim());
      return code === 2 ? complaints.slice(0, MAX_ERROR_LENGTH).trim() : "";
    } catch (cause) {
      if (enough.signal.aborted) return "";
      if (codeOf(cause) !== "ENOENT") throw cause;
      throw new Error(
        `grep needs ripgrep, and "${program}" was not found. Tell the user to install it, or to install @funkai/tools with its optional dependencies.`,
        { cause },
      );
    }
  };
}

/** The import fails when the package for this platform was not installed. */
function bundledPath(): Promise<string | undefined> {
  return import("@vscode/ripgrep").then(
    ({ rgPath }) => rgPath,
    () => undefined,
  );
}
