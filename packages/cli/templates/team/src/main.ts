import trip from "../funkai.config.ts";

const result = await trip.generate({
  prompt: process.argv[2] ?? "Plan a weekend in Porto",
});

if (result.ok) console.log(result.output);
else {
  console.error(result.error.message);
  process.exitCode = 1;
}
console.error(`${result.usage.totalTokens} tokens, $${result.cost.total.toFixed(4)}`);
