import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

/** Installs the peers of one folder, which the workspace leaves out, and gives that folder. */
export function installPeers(name: string): string {
  const folder = join(import.meta.dirname, name);
  if (!existsSync(join(folder, "node_modules"))) {
    const install = "install --no-package-lock --ignore-scripts --no-audit --no-fund".split(" ");
    execFileSync("npm", install, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  }
  return folder;
}

export const WITHOUT_TELEMETRY: NodeJS.ProcessEnv = {
  PATH: process.env.PATH,
  MASTRA_TELEMETRY_DISABLED: "1",
  LANGSMITH_TRACING: "false",
  OPENAI_AGENTS_DISABLE_TRACING: "1",
};
