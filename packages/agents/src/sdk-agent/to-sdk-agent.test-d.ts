import { flowAgent, toSdkAgent } from "@funkai/agents";
import { createAgentUIStreamResponse } from "ai";
import { expectTypeOf } from "vitest";
import { z } from "zod";

const count = flowAgent(
  { name: "count", input: z.object({ text: z.string() }), output: z.number() },
  ({ input }) => input.text.length,
);

const agent = toSdkAgent(count, { input: () => ({ text: "a" }) });
expectTypeOf((await agent.generate({ prompt: "a" })).output).toEqualTypeOf<number>();
expectTypeOf(
  await createAgentUIStreamResponse({ agent, uiMessages: [] }),
).toEqualTypeOf<Response>();

// @ts-expect-error `input` must give what the flow takes
toSdkAgent(count, { input: () => ({ text: 1 }) });
