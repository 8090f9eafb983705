import article from "../funkai.config.ts";

const result = await article.generate({
  input: { topic: process.argv[2] ?? "Why the sea has tides" },
  // Nobody is here to say yes. `npm run chat` asks you.
  onAsk: () => false,
});

if (result.ok) console.log(result.output);
else {
  console.error(result.error.message);
  process.exitCode = 1;
}
console.error(`${result.usage.totalTokens} tokens, $${result.cost.total.toFixed(4)}`);
