import { mockModel } from "@funkai/agents/testing";

const use = (toolName: string, input: object) => ({ toolCalls: [{ toolName, input }] });

/** What the lead, the tester, the operator and then the lead again would say. */
export const model = mockModel([
  use("post_to_channel", { channel: "releases", text: "@tester, is 1.2.0 ready?" }),
  use("run_tests", { version: "1.2.0" }),
  "All tests pass. Over to you, @operator.",
  use("deploy", { version: "1.2.0" }),
  "1.2.0 is live.",
  "Version 1.2.0 passed its tests and is in production.",
]);
