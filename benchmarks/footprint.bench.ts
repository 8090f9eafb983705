import { execFileSync } from "node:child_process";
import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { installPacked } from "../tests/packed.ts";
import { median, report } from "./measure.ts";
import { installPeers, WITHOUT_TELEMETRY } from "./peers/install.ts";

const ROUNDS = 15;

const app = await installPacked(["agents"]);
process.on("exit", app.remove);
const peers = installPeers("frameworks");
const cases = [
  { name: "ai", cwd: app.folder, entry: "ai" },
  { name: "@funkai/agents", cwd: app.folder, entry: "@funkai/agents" },
  { name: "@openai/agents", cwd: peers, entry: "@openai/agents" },
  { name: "@langchain/langgraph", cwd: peers, entry: "@langchain/langgraph" },
  { name: "@mastra/core", cwd: peers, entry: "@mastra/core/agent" },
].map((each) => ({ ...each, times: [] as number[] }));

for (let round = 0; round < ROUNDS; round++) {
  for (const { cwd, entry, times } of round % 2 === 0 ? cases : cases.toReversed()) {
    const script = `const start = performance.now(); await import("${entry}"); console.log(performance.now() - start);`;
    times.push(
      Number(
        execFileSync(process.execPath, ["--input-type=module", "-e", script], {
          cwd,
          env: WITHOUT_TELEMETRY,
        }),
      ),
    );
  }
}

/** The megabytes of a package's files, with those of all that it depends on. */
function installedSize(cwd: string, name: string): number {
  const query = `[name="${name}"], [name="${name}"] *`;
  const found: { path: string }[] = JSON.parse(
    execFileSync("npm", ["query", "--silent", query], { cwd, encoding: "utf8", maxBuffer: 1e8 }),
  );
  const files = found.flatMap(({ path }) =>
    readdirSync(path, { recursive: true, encoding: "utf8" }).map((file) => join(path, file)),
  );
  const stats = Array.from(new Set(files), (file) => lstatSync(file));
  return stats.reduce((sum, stat) => sum + (stat.isFile() ? stat.size : 0), 0) / 1e6;
}

for (const { name, cwd, times } of cases) {
  console.log(
    `  ${name}: imports in ${median(times).toFixed(0)} ms, and takes ${installedSize(cwd, name).toFixed(1)} MB`,
  );
}
const [sdk = 0, funkai = 0] = cases.map(({ times }) => median(times));
report("a cold import against ai's", funkai / sdk, { atMost: 1.2 });
