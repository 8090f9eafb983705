import { json } from "node:stream/consumers";
import { serve, sse } from "../../agents/test/support.ts";

/** Text, which may come in pieces that wait for a promise, or the tool calls to make. */
export type Reply =
  | string
  | (string | Promise<string>)[]
  | { calls: [name: string, input: object][] }
  | { status: number };

/** A user's file: an agent on the real OpenAI provider, which `OPENAI_BASE_URL` points at the server below. */
export const CLERK = `
import { appendFileSync } from "node:fs";
import { agent, tool } from "@funkai/agents";
import { endpoint } from "@funkai/models/endpoint";
import { z } from "zod";

const refund = tool({
  description: "Pays money back",
  inputSchema: z.object({ note: z.string() }),
  needsApproval: true,
  execute({ note }) {
    appendFileSync("paid.txt", note + "\\n");
    console.log("Logged by the tool");
    return "paid";
  },
});
const model = endpoint({ type: "openai-completions" })("gpt-4.1");
export default agent({ name: "clerk", model, tools: { refund }, pricing: { "gpt-4.1": { input: 2e-6, output: 1e-5 } } });
`;

/** Streams `replies` in order as OpenAI's chat API would. Each uses 1,100 tokens, which cost the clerk $0.003. */
export async function modelServer(...replies: Reply[]) {
  const requests: { key: string | undefined; messages: { role: string; content: unknown }[] }[] =
    [];
  const url = await serve(async (request, response) => {
    const { messages } = (await json(request)) as { messages: never };
    const reply = replies[requests.push({ key: request.headers.authorization, messages }) - 1] ?? {
      status: 400,
    };
    if (typeof reply === "object" && "status" in reply)
      return response.writeHead(reply.status).end('{"error":{"message":"No, thanks."}}');

    response.setHeader("content-type", "text/event-stream");
    const calls = typeof reply === "object" && "calls" in reply ? reply.calls : undefined;
    for (const piece of calls ? [] : [reply].flat()) response.write(sse({ content: await piece }));
    for (const [index, [name, input]] of (calls ?? []).entries()) {
      const call = { index, id: `call_${requests.length}_${index}`, type: "function" };
      response.write(
        sse({ tool_calls: [{ ...call, function: { name, arguments: JSON.stringify(input) } }] }),
      );
    }
    const usage = { prompt_tokens: 1000, completion_tokens: 100 };
    response.write(sse({}, calls ? "tool_calls" : "stop"));
    return response.end(`data: ${JSON.stringify({ choices: [], usage })}\n\ndata: [DONE]\n\n`);
  });
  return {
    requests,
    keyless: { OPENAI_BASE_URL: url },
    env: { OPENAI_BASE_URL: url, OPENAI_API_KEY: "test" },
  };
}
