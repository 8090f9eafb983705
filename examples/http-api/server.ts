import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { story } from "./story.ts";

const app = new Hono().post("/stories", bodyLimit({ maxSize: 10_000 }), async (c) => {
  // The flow checks its own input, and does not start if that is wrong.
  const stream = await story.stream({ input: await c.req.json().catch(() => undefined) });
  if (!stream.ok) {
    const { code, message } = stream.error;
    return code === "VALIDATION_ERROR"
      ? c.json({ error: message }, 400)
      : c.json({ error: code }, 500);
  }
  void stream.result.then((result) => console.log(result.ok ? "finished" : result.error.code));
  // A client that disconnects cancels the run.
  return stream.toUIMessageStreamResponse({
    messageMetadata: ({ part }) =>
      part.type === "finish" ? { tokens: part.totalUsage.totalTokens } : undefined,
  });
});

serve(
  { fetch: app.fetch, hostname: "127.0.0.1", port: Number(process.env.PORT ?? 3000) },
  ({ port }) => console.log(`Listening on http://127.0.0.1:${port}`),
);
