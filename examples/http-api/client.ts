import { parseJsonEventStream, uiMessageChunkSchema } from "ai";

const { API_URL = "http://127.0.0.1:3000" } = process.env;

try {
  await tell(process.argv[2] ?? "A lighthouse");
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 1;
}

/** The story goes to stdout, and the progress to stderr. */
async function tell(topic: string): Promise<void> {
  const response = await fetch(`${API_URL}/stories`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ topic }),
  }).catch(() => {
    throw new Error(`Nothing answers at ${API_URL}. Start server.ts first.`);
  });
  if (response.status === 400)
    throw new Error(((await response.json()) as { error: string }).error);
  if (!response.ok || response.body === null)
    throw new Error(`The server said ${response.status}.`);

  for await (const event of parseJsonEventStream({
    stream: response.body,
    schema: uiMessageChunkSchema,
  })) {
    if (!event.success) throw event.error;
    const chunk = event.value;
    if (chunk.type === "tool-input-available") console.error(`[${chunk.toolName}]`);
    if (chunk.type === "text-delta") process.stdout.write(chunk.delta);
    if (chunk.type === "text-end") process.stdout.write("\n");
    if (chunk.type === "error") throw new Error(chunk.errorText);
    if (chunk.type === "finish")
      return console.error(`[${(chunk.messageMetadata as { tokens: number }).tokens} tokens]`);
  }
  throw new Error("The response broke off.");
}
