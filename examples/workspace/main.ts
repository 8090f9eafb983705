import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { agent, collectUsages } from "@funkai/agents";
import { DirectoryAgent } from "@funkai/tools/workspace";
import { editModel, leadModel, summaryModel } from "./scripted-models.ts";

// The agents work on a copy, so that the example can run again.
const path = mkdtempSync(join(tmpdir(), "shop-"));
cpSync(join(import.meta.dirname, "shop"), path, { recursive: true });

// With a key, use a provider's models for all three.
const shop = new DirectoryAgent({ path, model: editModel, summaryModel });
const lead = agent({
  name: "lead",
  model: leadModel,
  system: "Plan from the overview, then tell each file that must change what to do.",
  tools: shop.tools,
  afterToolCall: ({ toolName, output, error }) =>
    console.log(`[${toolName}]\n${error?.message ?? String(output)}\n`),
});

const result = await lead.generate({ prompt: "Charge 5 euros for shipping, and say so." });
console.log(readFileSync(join(path, "mail/receipt.ts"), "utf8"));
console.log(result.ok ? result.output : result.error.message);
console.log(`${collectUsages(result.trace).length} model calls in one trace.`);
rmSync(path, { recursive: true });
