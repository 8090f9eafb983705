import { MockLanguageModelV4 } from "ai/test";

type Reply = string | { tool: string; input: object };

/** Stands in for a provider's model: it prints the opening of each request and gives the next reply. */
export function scriptedModel(...replies: Reply[]): MockLanguageModelV4 {
  return new MockLanguageModelV4({
    doGenerate: async ({ prompt }) => {
      const reply = replies.shift();
      if (reply === undefined) throw new Error("The script has no more replies.");
      // Later requests of an agent repeat its first one.
      if (prompt.every(({ role }) => role !== "tool")) {
        for (const { role, content } of prompt) {
          const parts =
            typeof content === "string"
              ? [content]
              : content.map((part) => (part.type === "text" ? part.text : ""));
          console.log(`[${role}] ${parts.join("")}`);
        }
        console.log();
      }
      const isText = typeof reply === "string";
      return {
        content: [
          isText
            ? { type: "text", text: reply }
            : {
                type: "tool-call",
                toolCallId: reply.tool,
                toolName: reply.tool,
                input: JSON.stringify(reply.input),
              },
        ],
        finishReason: { unified: isText ? "stop" : "tool-calls", raw: undefined },
        usage: {
          inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
          outputTokens: { total: 0, text: 0, reasoning: 0 },
        },
        warnings: [],
      };
    },
  });
}
