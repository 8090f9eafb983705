const anthropic = { id: "m", type: "message", role: "assistant", model: "m" };
const message = { type: "message", id: "i", role: "assistant" };
const response = { id: "r", created_at: 1, model: "m" };
const responseUsage = { input_tokens: 7, output_tokens: 3 };
const chatUsage = { prompt_tokens: 7, completion_tokens: 3, total_tokens: 10 };
const gemini = {
  candidates: [{ content: { role: "model", parts: [{ text: "hi" }] }, finishReason: "STOP" }],
  usageMetadata: { promptTokenCount: 7, candidatesTokenCount: 3, totalTokenCount: 10 },
};

/** In each protocol, the answer "hi" for 7 input and 3 output tokens: whole, and as events. */
export const REPLIES = {
  "anthropic-messages": {
    body: {
      ...anthropic,
      content: [{ type: "text", text: "hi" }],
      stop_reason: "end_turn",
      usage: responseUsage,
    },
    events: [
      { type: "message_start", message: { ...anthropic, usage: { input_tokens: 7 } } },
      { type: "content_block_start", index: 0, content_block: { type: "text", text: "" } },
      { type: "content_block_delta", index: 0, delta: { type: "text_delta", text: "hi" } },
      { type: "content_block_stop", index: 0 },
      { type: "message_delta", delta: { stop_reason: "end_turn" }, usage: { output_tokens: 3 } },
      { type: "message_stop" },
    ],
  },
  "openai-responses": {
    body: {
      ...response,
      output: [{ ...message, content: [{ type: "output_text", text: "hi", annotations: [] }] }],
      usage: responseUsage,
    },
    events: [
      { type: "response.created", response },
      { type: "response.output_item.added", output_index: 0, item: message },
      { type: "response.output_text.delta", output_index: 0, item_id: "i", delta: "hi" },
      { type: "response.output_item.done", output_index: 0, item: message },
      { type: "response.completed", response: { ...response, usage: responseUsage } },
    ],
  },
  "openai-completions": {
    body: {
      choices: [{ index: 0, message: { role: "assistant", content: "hi" }, finish_reason: "stop" }],
      usage: chatUsage,
    },
    events: [
      { choices: [{ index: 0, delta: { content: "hi" }, finish_reason: "stop" }] },
      { choices: [], usage: chatUsage },
    ],
  },
  google: { body: gemini, events: [gemini] },
};
