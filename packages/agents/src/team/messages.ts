import type { AssistantContent, UserContent } from "ai";
import type { Message } from "../index.ts";

/** A message from the user. */
export function user(content: UserContent): Extract<Message, { role: "user" }> {
  return { role: "user", content };
}

/** A message from the assistant. */
export function assistant(content: AssistantContent): Extract<Message, { role: "assistant" }> {
  return { role: "assistant", content };
}
