import { join } from "node:path";
import { expect, test } from "vitest";
import { tempDir } from "../../packages/agents/test/support.ts";
import { runIn } from "../run-example.ts";

test("one process pauses the refund and another approves it", async () => {
  expect(await runIn(import.meta.dirname, ["tsc"])).toMatchObject({ code: 0, stdout: "" });
  const database = join(tempDir(), "refunds.db");
  const run = (command: string) =>
    runIn(import.meta.dirname, ["tsx", "main.ts", command, "17", database]);
  expect((await run("request")).stdout).toBe(
    "(calling the model)\nWaiting: The lamp arrived broken. Refund $40?\n",
  );
  expect((await run("approve")).stdout).toBe("Refunded $40 (order-17:pay).\n");
  expect(await run("deny")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("another answer"),
  });
});
