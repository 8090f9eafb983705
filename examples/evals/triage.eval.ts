import { defineEval, judge } from "@funkai/agents/testing";
import { grader, worker } from "./models.ts";
import { triage } from "./triage.ts";

export default defineEval({
  runnable: triage(worker),
  cases: [
    { prompt: "I was charged twice.", expected: "billing" },
    { prompt: "Export crashes the app.", expected: "bugs" },
    { prompt: "The logo is blurry.", expected: "bugs" },
    { prompt: "I want my money back!", expected: "billing" },
  ],
  checks: {
    "right queue": ({ output, expected }) => output.queue === expected,
    "no promises": judge({ model: grader, expect: "The reply promises no refund or date." }),
  },
});
