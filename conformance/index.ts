import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { resolve } from "node:path";
import type { Suite } from "./suite.ts";

const [folder, ...only] = process.argv.slice(2);
if (folder === undefined || !existsSync(folder)) {
  console.error("Usage: pnpm conformance <data folder> [suite...]");
  process.exit(2);
}

let passed = 0;
let failed = 0;
for (const file of (await readdir(new URL("suites", import.meta.url))).toSorted()) {
  const name = file.replace(/\.ts$/, "");
  if (only.length > 0 && !only.includes(name)) continue;
  const { cases }: { cases: Suite } = await import(`./suites/${file}`);
  const all = await cases(resolve(folder));
  const before = passed;
  for (const each of all) {
    try {
      await each.check();
      passed++;
    } catch (error) {
      failed++;
      console.error(`FAIL ${name}: ${each.name}`, error);
    }
  }
  console.log(`${name}: ${passed - before} of ${all.length}`);
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
