import { agent, tool } from "@funkai/agents";
import { inherit, team } from "@funkai/agents/team";
import { z } from "zod";
import { leading, pricing, scripted } from "./scripts.ts";

/** Two rounds. The second books, which needs approval, beside a task that does not. Eleven model calls in all. */
export function create() {
  const effects: string[] = [];
  const book = tool({
    description: "Books",
    inputSchema: z.object({}),
    needsApproval: true,
    execute: () => `booking ${effects.push("book")}`,
  });
  const working = scripted(({ asked, results, call }) => {
    if (call.tools === undefined) return `found ${/<your_task>\nscout (.*)/.exec(asked)![1]}`;
    return results.length === 0 ? { toolCalls: [{ toolName: "book" }] } : String(results[0]);
  });
  const model = leading([["scout hotels"], ["booker room", "scout sights"]]);
  const members = {
    scout: agent({ name: "scout", model: working }),
    booker: agent({ name: "booker", model: working, tools: { book } }),
  };
  const finalizer = agent({ name: "writer", model: inherit });
  const runnable = team({ name: "trip", model, members, finalizer, pricing });
  return { runnable, effects, calls: () => model.calls.length + working.calls.length };
}
