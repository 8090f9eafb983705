import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { createAnthropic } from "@ai-sdk/anthropic";
import { createOpenAI } from "@ai-sdk/openai";
import { agent, type Model, unwrap } from "@funkai/agents";
import { recordModel, type RecordOptions } from "@funkai/agents/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { failed, flow, MODES, run, simpleTool, succeeded, tempDir } from "../../../test/support.ts";

const KEY = "sk-test-0123456789abcdef";
const CITIES = ["Oslo", "Zürich", "東京", "Lima"];

const events = (list: object[]) => list.map((each) => `data: ${JSON.stringify(each)}\n\n`).join("");

/** OpenAI's chat API. It answers no first request until it has them all, and then the last first. */
async function weatherServer() {
  const waiting: (() => void)[] = [];
  const server = createServer(async (request, response) => {
    const { messages, stream } = (await json(request)) as {
      messages: { role: string; content: string }[];
      stream?: boolean;
    };
    const { role, content } = messages.at(-1)!;
    if (role === "user") {
      await new Promise<void>((resolve) => {
        if (waiting.unshift(resolve) === CITIES.length) waiting.forEach((release) => release());
      });
    }
    const look = { name: "look", arguments: JSON.stringify({ city: content }) };
    const call = { index: 0, id: `call_${crypto.randomUUID()}`, type: "function", function: look };
    const message =
      role === "user"
        ? { role: "assistant", content: "", tool_calls: [call] }
        : { role: "assistant", content: `It is ${content}.` };
    const body = {
      id: crypto.randomUUID(),
      model: "gpt-4.1-2025-04-14",
      choices: [
        {
          index: 0,
          message,
          delta: message,
          finish_reason: role === "user" ? "tool_calls" : "stop",
        },
      ],
      usage: {
        prompt_tokens: 2000 + content.length,
        completion_tokens: 9,
        prompt_tokens_details: { cached_tokens: 1024 },
      },
    };
    response.setHeader("set-cookie", "session=crumbs");
    response.end(stream ? events([body]) : JSON.stringify(body));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  async function stop() {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  }
  onTestFinished(stop);
  return { baseURL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop };
}

const forecasts = (model: Model) => {
  const forecaster = agent({
    name: "forecaster",
    model,
    tools: { look: simpleTool((input) => `sunny in ${(input as { city: string }).city}`) },
    settings: {
      headers: { "x-tenant": "crumbs" },
      providerOptions: { proxy: { apiKey: "crumbs", servers: [{ authorizationToken: "crumbs" }] } },
    },
  });
  return flow(async ({ $ }) =>
    unwrap(
      await $.map({
        id: "cities",
        input: CITIES,
        concurrency: CITIES.length,
        execute: async ({ item, $ }) =>
          unwrap(await $.agent({ id: "ask", agent: forecaster, input: item, stream: true })).output,
      }),
    ),
  );
};

describe.each(MODES)("recorded by %s", (recordedBy) => {
  test("a concurrent map replays in both modes with the server stopped", async () => {
    const { baseURL, stop } = await weatherServer();
    const file = join(tempDir(), "weather.json");
    const live = createOpenAI({ baseURL, apiKey: KEY }).chat("gpt-4.1");
    const job = (mode: RecordOptions["mode"]) =>
      forecasts(recordModel({ model: live, file, mode }));

    const { output, usage, cost } = succeeded(await run(recordedBy, job("record"), { input: 0 }));
    expect(output).toEqual(CITIES.map((city) => `It is sunny in ${city}.`));
    expect(usage.cacheReadTokens).toBe(8 * 1024);
    expect(cost.total).toBeGreaterThan(0);
    await stop();

    const text = readFileSync(file, "utf8");
    expect(text).toContain('"text": "It is sunny in 東京."');
    expect(text).not.toMatch(/sk-test|crumbs|headers|user-agent|127\.0\.0\.1/i);
    for (const mode of MODES) {
      const again = succeeded(await run(mode, job("replay"), { input: 0 }));
      expect(again).toMatchObject({ output, usage });
      expect(again.cost.total).toBeCloseTo(cost.total, 12);
    }
    expect(readFileSync(file, "utf8")).toBe(text);
  });

  /** Runs once through Anthropic's provider on `fetch`, and gives a way to replay that. */
  async function recorded(fetch: (streams: boolean, count: number) => Response, config = {}) {
    const file = join(tempDir(), "claude.json");
    let count = 0;
    const model = createAnthropic({
      apiKey: KEY,
      fetch: async (_, init) => fetch(JSON.parse(init?.body as string).stream, count++),
    })("claude-sonnet-4-5");
    const ask = (how: typeof recordedBy, mode: RecordOptions["mode"]) =>
      run(how, agent({ name: "a", model: recordModel({ model, file, mode }), ...config }), {
        prompt: "Go",
      });
    const live = await ask(recordedBy, "record");
    const replays = () => Promise.all(MODES.map((how) => ask(how, "replay")));
    return { file, live, replays, requests: () => count };
  }

  const refusal = (status: number, type: string, message: string, headers = {}) =>
    Response.json({ type: "error", error: { type, message } }, { status, headers });

  function thinking(streams: boolean, isFirst: boolean) {
    const usage = {
      input_tokens: 10,
      output_tokens: 20,
      cache_creation_input_tokens: 3000,
      cache_creation: { ephemeral_5m_input_tokens: 0, ephemeral_1h_input_tokens: 3000 },
    };
    const thought = { type: "thinking", thinking: "Let me look", signature: "signed" };
    const block = isFirst
      ? { type: "tool_use", id: "toolu_1", name: "look", input: {} }
      : { type: "text", text: "Done" };
    const stop_reason = isFirst ? "tool_use" : "end_turn";
    const message = { type: "message", id: "msg", model: "claude-sonnet-4-5-20250929", usage };
    if (!streams) return Response.json({ ...message, content: [thought, block], stop_reason });
    const delta = (index: number, given: object) => ({
      type: "content_block_delta",
      index,
      delta: given,
    });
    return new Response(
      events([
        { type: "message_start", message },
        {
          type: "content_block_start",
          index: 0,
          content_block: { type: "thinking", thinking: "" },
        },
        delta(0, { type: "thinking_delta", thinking: thought.thinking }),
        delta(0, { type: "signature_delta", signature: thought.signature }),
        { type: "content_block_stop", index: 0 },
        { type: "content_block_start", index: 1, content_block: { ...block, text: "" } },
        ...(isFirst ? [] : [delta(1, { type: "text_delta", text: "Done" })]),
        { type: "content_block_stop", index: 1 },
        { type: "message_delta", delta: { stop_reason }, usage },
        { type: "message_stop" },
      ]),
    );
  }

  test("signed reasoning, a retry and one-hour cache writes replay at the same cost", async () => {
    const { live, replays, requests } = await recorded(
      (streams, count) =>
        count === 0
          ? refusal(529, "overloaded_error", "Overloaded", { "retry-after-ms": "1" })
          : thinking(streams, count === 1),
      { tools: { look: simpleTool(() => "seen") } },
    );
    expect(succeeded(live).cost.cacheWrite).toBeCloseTo(6000 * 6e-6, 9);
    for (const again of await replays()) {
      expect(succeeded(again)).toMatchObject({ output: "Done", cost: live.cost });
      expect(again.trace.map(({ error }) => error?.retryAfterMs)).toEqual([1, ...Array(3)]);
    }
    expect(requests()).toBe(3);
  });

  test.each([
    ["context-length", () => refusal(400, "invalid_request_error", "prompt is too long")],
    ["rate-limit", () => refusal(429, "rate_limit_error", "Slow down", { "retry-after": "90" })],
    ["response", () => refusal(500, "api_error", "Broke")],
  ])("a %s error replays as it was", async (reason, respond) => {
    const { live, replays } = await recorded(respond, { settings: { maxRetries: 0 } });
    const { cause, ...error } = failed(live).error;
    expect(error.reason).toBe(reason);
    for (const again of await replays()) {
      expect(failed(again).error).toMatchObject({ ...error, cause: { name: cause?.name } });
    }
  });

  test("a key that an error quotes is not stored", async () => {
    const { file } = await recorded(() => refusal(400, "proxy", `Bad x-api-key: ${KEY}`));
    expect(readFileSync(file, "utf8")).toContain("Bad x-api-key: [key]");
    expect(readFileSync(file, "utf8")).not.toContain(KEY);
  });

  test.each([
    ["auth", () => refusal(401, "authentication_error", "invalid x-api-key")],
    ["quota", () => refusal(400, "billing_error", "Your credit balance is too low")],
    ["network", () => expect.fail("connect ECONNREFUSED")],
  ])("a failure of %s is not recorded", async (reason, respond) => {
    const { file, live } = await recorded(respond, { settings: { maxRetries: 0 } });
    expect(failed(live).error.reason).toBe(reason);
    expect(existsSync(file)).toBe(false);
  });
});
