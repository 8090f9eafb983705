import { expect, test } from "vitest";
import { runIn } from "../run-example.ts";

test("the team plans the trip", async () => {
  expect(await runIn(import.meta.dirname, ["tsc"])).toMatchObject({ code: 0, stdout: "" });
  expect(await runIn(import.meta.dirname, ["tsx", "main.ts"])).toEqual({
    code: 0,
    stderr: "",
    stdout: `Walk the riverside in Saturday's sun, and see Serralves on rainy Sunday.

Who did what:
  scout: The riverside and the Serralves museum.
  forecaster: Sun on Saturday, rain on Sunday.
  scheduler: Saturday: riverside. Sunday: museum.
`,
  });
});
