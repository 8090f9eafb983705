import assert from "node:assert/strict";
import { BaseChatModel } from "@langchain/core/language_models/chat_models";
import { AIMessage } from "@langchain/core/messages";
import { Annotation, END, Send, START, StateGraph } from "@langchain/langgraph";
import { createAgent, tool } from "langchain";
import { z } from "zod";
import { ITEMS, ROUNDS, STEPS } from "../../workloads.ts";

export function fanOut() {
  // A count, since a list that is joined for each item would be slower.
  const state = Annotation.Root({
    right: Annotation({ reducer: (sum, one) => sum + one, default: () => 0 }),
  });
  const graph = new StateGraph(state)
    .addNode("double", ({ item }) => ({ right: Number(item * 2 === item + item) }))
    .addConditionalEdges(START, () =>
      Array.from({ length: ITEMS }, (_, item) => new Send("double", { item })),
    )
    .compile();
  return async () => assert.equal((await graph.invoke({}, { maxConcurrency: 16 })).right, ITEMS);
}

export function sequence() {
  const graph = new StateGraph(Annotation.Root({ count: Annotation() }))
    .addNode("add", ({ count }) => ({ count: count + 1 }))
    .addEdge(START, "add")
    .addConditionalEdges("add", ({ count }) => (count < STEPS ? "add" : END))
    .compile();
  return async () =>
    assert.equal((await graph.invoke({ count: 0 }, { recursionLimit: STEPS + 1 })).count, STEPS);
}

class InstantModel extends BaseChatModel {
  _llmType() {
    return "instant";
  }
  bindTools() {
    return this;
  }
  async _generate(messages) {
    const round = messages.filter(({ type }) => type === "tool").length;
    const calls =
      round < ROUNDS ? [{ id: `call_${round}`, name: "add", args: { a: round, b: 1 } }] : [];
    const text = round < ROUNDS ? "" : "done";
    return {
      generations: [{ text, message: new AIMessage({ content: text, tool_calls: calls }) }],
    };
  }
}

export function tools() {
  const add = tool(({ a, b }) => String(a + b), {
    name: "add",
    description: "Adds",
    schema: z.object({ a: z.number(), b: z.number() }),
  });
  const agent = createAgent({ model: new InstantModel({}), tools: [add] });
  return async () => {
    const { messages } = await agent.invoke({ messages: [{ role: "user", content: "Add" }] });
    assert.deepEqual([messages.at(-1).content, messages.length], ["done", 2 * ROUNDS + 2]);
  };
}
