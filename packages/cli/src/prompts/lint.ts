import { CliError, Reported } from "../errors.ts";
import { plural, print } from "../output.ts";
import { compile, isError } from "./pipeline/compile.ts";
import type { SourceOptions } from "./pipeline/discover.ts";
import { formatGithub, formatJson, formatPretty, tally } from "./report.ts";

interface LintOptions extends SourceOptions {
  format: "pretty" | "json" | "github";
  maxWarnings?: number;
  silent?: boolean;
}

export function lint(options: LintOptions): void {
  const { format, silent, maxWarnings = Infinity } = options;
  const { prompts, diagnostics } = compile(options);
  const errors = diagnostics.filter(isError);
  const warnings = diagnostics.length - errors.length;
  // Warnings that fail the run are as good as errors.
  const shown = silent && warnings <= maxWarnings ? errors : diagnostics;

  if (format === "json") print(formatJson(shown));
  else if (shown.length > 0)
    print(format === "github" ? formatGithub(shown) : formatPretty(shown, process.stdout));
  if (format !== "json" && !silent) {
    print(
      `Checked ${plural(prompts.length, "prompt")}: ${diagnostics.length > 0 ? tally(diagnostics) : "no problems"}.`,
    );
  }

  if (errors.length > 0) throw new Reported();
  if (warnings > maxWarnings) {
    throw new CliError(
      `Found ${plural(warnings, "warning")}, and --max-warnings is ${maxWarnings}.`,
    );
  }
}
