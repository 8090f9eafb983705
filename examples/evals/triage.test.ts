import { evaluate, formatEvalReport } from "@funkai/agents/testing";
import { expect, test } from "vitest";
import { runIn } from "../run-example.ts";
import triageEval from "./triage.eval.ts";

test("most tickets are triaged well", async () => {
  const report = await evaluate(triageEval);
  expect(report.passRate).toBe(0.75);
  expect(formatEvalReport(report)).toContain("✗ I want my money back!");
});

test("it compiles, and runs from the command line", async () => {
  expect(await runIn(import.meta.dirname, ["tsc"])).toMatchObject({ code: 0, stdout: "" });
  const command = ["funkai", "eval", "triage.eval.ts", "--min-pass-rate", "75%"];
  const { code, stdout } = await runIn(import.meta.dirname, command);
  expect(stdout).toContain("no promises [model-labelled]: It guarantees a refund.");
  expect(code).toBe(0);
});
