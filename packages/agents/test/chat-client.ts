import { type Runnable, type SdkAgentOptions, toSdkAgent } from "@funkai/agents";
import {
  AbstractChat,
  createAgentUIStreamResponse,
  DefaultChatTransport,
  isToolUIPart,
  lastAssistantMessageIsCompleteWithApprovalResponses,
  type UIMessage,
} from "ai";

class Chat extends AbstractChat<UIMessage> {}

/** The client inside `useChat`, whose requests reach a route that makes its agent anew each time. */
export function chatClient(
  runnable: Runnable | (() => Runnable),
  options: SdkAgentOptions<never> = {},
) {
  const state = {
    status: "ready" as const,
    error: undefined,
    messages: [] as UIMessage[],
    pushMessage: (message: UIMessage) => void (state.messages = [...state.messages, message]),
    popMessage: () => void (state.messages = state.messages.slice(0, -1)),
    replaceMessage: (at: number, message: UIMessage) =>
      void (state.messages = state.messages.with(at, message)),
    snapshot: <Value>(value: Value) => structuredClone(value),
  };
  const tokens: number[] = [];
  const fetch = (_url: unknown, init?: RequestInit) =>
    createAgentUIStreamResponse({
      agent: toSdkAgent(typeof runnable === "function" ? runnable() : runnable, options),
      uiMessages: JSON.parse(init!.body as string).messages,
      onStepEnd: ({ usage }) => void tokens.push(usage.totalTokens!),
    });
  const chat = new Chat({ state, transport: new DefaultChatTransport({ fetch }) });
  const parts = () => state.messages.at(-1)!.parts;
  const asked = () =>
    parts()
      .filter(isToolUIPart)
      .filter((part) => part.state === "approval-requested");

  return {
    chat,
    tokens,
    asked,
    say: (text: string) => chat.sendMessage({ text }),
    /** Decides the first approvals that are asked for, and says whether `useChat` would send by itself. */
    async decide(...decisions: boolean[]) {
      for (const [index, { approval }] of asked().slice(0, decisions.length).entries())
        await chat.addToolApprovalResponse({ id: approval.id, approved: decisions[index]! });
      const isComplete = lastAssistantMessageIsCompleteWithApprovalResponses(state);
      await chat.sendMessage();
      return isComplete;
    },
    /** The last message, as a line for each thing that a person would see. */
    screen: () =>
      parts().flatMap((part) => {
        if (part.type === "text") return part.text || [];
        if (part.type !== "dynamic-tool") return [];
        const detail =
          part.errorText ?? (part.output === undefined ? "" : JSON.stringify(part.output));
        return `${part.toolName} ${part.state} ${detail}`.trim();
      }),
  };
}
