import { measure, report } from "./measure.ts";
import { check, fanOut, sequence } from "./support.ts";

for (const flow of [sequence, fanOut]) {
  const steps = (input: number) => async (): Promise<void> =>
    check(await flow.generate({ input }), input);
  const { few, many } = await measure(
    { few: steps(1000), many: steps(100_000) },
    { rounds: 9, roundMs: 400 },
  );
  console.log(
    `  ${flow.name}: ${(few / 1000).toFixed(2)} µs a step at 1,000, ${(many / 100_000).toFixed(2)} µs at 100,000`,
  );
  report("a step at 100,000 against one at 1,000", many / 100 / few, { atMost: 2 });
}
