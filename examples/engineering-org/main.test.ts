import { expect, test } from "vitest";
import { runIn } from "../run-example.ts";

const run = (...command: string[]) => runIn(import.meta.dirname, command);

test("the organization agrees on a release in its channel", async () => {
  expect(await run("tsc")).toMatchObject({ code: 0, stdout: "" });
  expect(await run("tsx", "main.ts")).toEqual({
    code: 0,
    stderr: "",
    stdout: `May "deploy" run? Yes.
Version 1.2.0 passed its tests and is in production.

#releases
  lead: @tester, is 1.2.0 ready?
  tester: All tests pass. Over to you, @operator.
  operator: 1.2.0 is live.
`,
  });
  expect((await run("tsx", "main.ts", "chart")).stdout).toContain('n0(["@lead"])');
});
