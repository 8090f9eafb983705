import { expect, test, vi } from "vitest";
import { funkai, project } from "../../test/project.ts";
import { funkaiPiped } from "../../test/terminal.ts";

vi.setConfig({ testTimeout: 90_000 });

const IMPORTS = `
import { agent, flowAgent } from "@funkai/agents";
import { defineEval, evaluate, judge, mockModel } from "@funkai/agents/testing";
import { z } from "zod";
const double = flowAgent({ name: "double", input: z.number(), output: z.unknown() }, ({ input }) => input * 2);
`;

const DOUBLE = `${IMPORTS}
const limit: number = 8;
const model = mockModel(() => ({ object: { reason: "It is even.", pass: true } }), { provider: "openai", modelId: "gpt-4.1" });
export default defineEval({
  runnable: double,
  cases: [{ input: 1 }, { input: 2 }, { input: 3 }, { name: "large", input: 4 }],
  checks: { small: ({ output }) => output < limit, even: judge({ model, expect: "It is even." }) },
});`;

const run = (...args: string[]) => funkaiPiped(["eval", ...args]);

test("prints progress and a report, and fails below the pass rate", async () => {
  project({ "double.eval.ts": DOUBLE });
  const { code, stdout, stderr } = await run("double.eval.ts");
  expect(stdout).toMatch(/✗ large +0\/1 .*\n +- small\n/);
  expect(stdout).toContain("3 of 4 passed (75%)");
  expect(stdout).toContain("4 verdicts are model-labelled.");
  expect(stderr).toMatch(/^\[1\/4\] /);
  expect(stderr).toContain('The pass rate of "double" is below 100%.');
  expect(code).toBe(1);
});

test("--min-pass-rate, --case and --repeat", async () => {
  project({ "double.eval.ts": DOUBLE });
  const [enough, large, none] = await Promise.all([
    run("double.eval.ts", "--min-pass-rate", "75%"),
    run("double.eval.ts", "--case", "LARGE", "--repeat", "3", "--min-pass-rate", "0.1"),
    run("double.eval.ts", "--case", "tiny"),
  ]);
  expect(enough.code).toBe(0);
  expect(large).toMatchObject({ code: 1, stdout: expect.stringContaining("0 of 3 passed") });
  expect(none).toMatchObject({ code: 2, stderr: 'error: No case contains "tiny".\n' });
});

test("--json is all that reaches stdout, .env is read, and a file cannot keep the process alive", async () => {
  project({
    ".env": "PRICE=1.50",
    "double.eval.ts": DOUBLE,
    "noisy.eval.mjs": `${IMPORTS}
      console.log("Loading");
      setInterval(() => console.log("Tick"), 50);
      class Price { toJSON() { return process.env.PRICE; } }
      const odd = flowAgent({ name: "odd", input: z.number(), output: z.unknown() }, () => (console.log("Running"), [1n, new Price()]));
      export default [{ runnable: odd, cases: [{ input: 1 }] }, { name: "bad", runnable: odd, cases: [{ input: "x" }] }];`,
  });
  const { code, stdout, stderr } = await run(
    "double.eval.ts",
    "noisy.eval.mjs",
    "--json",
    "--min-pass-rate",
    ".5",
  );
  const { evals, ...summary } = JSON.parse(stdout);
  expect(summary).toEqual({ ok: false, minPassRate: 0.5, interrupted: false });
  expect(evals).toMatchObject([
    { file: "double.eval.ts", ok: true, passRate: 0.75 },
    { name: "odd", ok: true, cases: [{ runs: [{ output: ["1", "1.50"] }] }] },
    { name: "bad", ok: false, cases: [{ runs: [{ error: { code: "VALIDATION_ERROR" } }] }] },
  ]);
  expect(evals[0].judgeCost.total).toBeGreaterThan(0);
  expect(evals[0].cases[0].runs[0].checks[1]).toMatchObject({
    labelledBy: "model",
    reason: "It is even.",
  });
  expect(stderr).toMatch(/Loading.*Running/s);
  expect(code).toBe(1);
});

test("a signal stops it, and what was done is reported", async () => {
  project({
    "slow.eval.mjs": `${IMPORTS}
      const model = mockModel(["Hi", { text: "Late", delayMs: 3_600_000 }]);
      export default { runnable: agent({ name: "slow", model }), cases: [{ prompt: "a" }, { prompt: "b" }] };`,
  });
  const running = run("slow.eval.mjs", "--concurrency", "1", "--min-pass-rate", "0");
  await running.says("[1/2]");
  running.child.kill("SIGTERM");
  expect(await running).toMatchObject({
    code: 143,
    stdout: expect.stringContaining("1 of 2 passed"),
    stderr: expect.stringContaining("Interrupted."),
  });
});

test.each([
  ["export default evaluate({ runnable: double, cases: [{ input: 1 }] });", "is not an evaluation"],
  ["export default { runnable: double, cases: [] };", "bad.mjs: An evaluation needs a list"],
])("refuses `%s` before any file's cases run", async (source, words) => {
  project({ "double.eval.ts": DOUBLE, "bad.mjs": IMPORTS + source });
  const { code, stdout, stderr } = await run("double.eval.ts", "bad.mjs");
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  expect(stderr).toContain(words);
});

test.each([
  ["--min-pass-rate", "90"],
  ["--min-pass-rate", "most"],
  ["--repeat", "0"],
  ["--concurrency", "1.5"],
])("%s %s is wrong usage", async (option, value) => {
  const { code, stderr } = await funkai("eval", "any.ts", option, value);
  expect(stderr).toContain("Give a");
  expect(code).toBe(2);
});
