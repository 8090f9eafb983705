// A process that makes tool calls through an agent and the built packages: `call-tool.ts <cwd> <calls as JSON>`.
import { agent } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import { createCodingTools } from "@funkai/tools";

const [cwd, calls] = process.argv.slice(2);
const tools = createCodingTools({ cwd, bash: { needsApproval: false } });
const model = mockModel([{ toolCalls: JSON.parse(calls!) }, "done"]);
const { trace } = await agent({ name: "a", model, tools }).generate({ prompt: "Go" });
const outputs = trace
  .filter(({ type }) => type === "tool")
  .map((each) => each.error ?? each.output);
console.log(JSON.stringify({ outputs, peakBytes: process.resourceUsage().maxRSS * 1024 }));
