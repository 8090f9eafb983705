import { join, resolve } from "node:path";
import { formatTrace } from "@funkai/agents";
import { chooseModel } from "./choose-model.ts";
import { textFilesIn } from "./files.ts";
import { reviewFlow } from "./review.ts";

const MAX_FILES = 50;
const MAX_TOKENS = 2_000_000;

async function main(given: string | undefined): Promise<void> {
  const { model, note, pricing } = chooseModel(process.env);
  console.log(note);

  // npm runs a script in the repository's root, and says in INIT_CWD where it was called.
  const folder =
    given === undefined
      ? join(import.meta.dirname, "../../docs")
      : resolve(process.env.INIT_CWD ?? ".", given);
  const name = given ?? "docs";
  const found = await textFilesIn(folder).catch((error: NodeJS.ErrnoException) => {
    throw new Error(`Cannot read the folder ${name} (${error.code}). Usage: npm start [folder]`);
  });
  if (found.length === 0) throw new Error(`There are no text files in ${name}.`);
  const files = found.slice(0, MAX_FILES);
  console.log(`Reviewing ${files.length} of ${found.length} text files in ${name}.\n`);

  const result = await reviewFlow(model).generate({
    input: { folder, files },
    pricing,
    budget: { tokens: MAX_TOKENS },
    onStepFinish({ step, error }) {
      if (step.type === "agent") console.log(`  ${error ? "✗" : "✓"} ${step.id}`);
    },
  });

  if (result.ok)
    console.log(
      ["\nSummary", result.output.verdict, ...result.output.fixes.map((fix) => `- ${fix}`)].join(
        "\n",
      ),
    );
  const { total, unpriced } = result.cost;
  const cost =
    unpriced.length > 0
      ? `unknown, as ${unpriced.join(", ")} has no known price`
      : `$${total.toFixed(4)}`;
  console.log(
    `\nTrace\n${formatTrace(result.trace)}\n\nCost: ${cost} (${result.usage.totalTokens.toLocaleString("en-US")} tokens)`,
  );
  if (!result.ok) throw new Error(`${result.error.code}: ${result.error.message}`);
}

await main(process.argv[2]).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
