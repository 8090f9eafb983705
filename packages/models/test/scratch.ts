import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** An empty folder that lasts for one test. */
export async function scratch() {
  const folder = await mkdtemp(join(tmpdir(), "funkai-models-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}
