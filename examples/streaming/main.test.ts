import { expect, test } from "vitest";
import { runIn } from "../run-example.ts";

test("it compiles and runs", async () => {
  expect(await runIn(import.meta.dirname, ["tsc"])).toMatchObject({ code: 0, stdout: "" });
  const { stdout } = await runIn(import.meta.dirname, ["tsx", "main.ts"]);
  expect(stdout).toBe("[tide: 12:00]\nHigh tide is at noon, so sail at eleven.\n(stop)\n");
});
