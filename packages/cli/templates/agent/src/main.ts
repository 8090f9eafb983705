import assistant from "../funkai.config.ts";

const result = await assistant.generate({
  prompt: process.argv[2] ?? "What is on my list?",
  // Nobody is here to approve a call. `npm run chat` asks you.
  onAsk: () => false,
});

if (result.ok) console.log(result.output);
else {
  console.error(result.error.message);
  process.exitCode = 1;
}
console.error(`${result.usage.totalTokens} tokens, $${result.cost.total.toFixed(4)}`);
