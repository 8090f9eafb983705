import { type Message, sessions } from "@funkai/agents";
import { print } from "../output.ts";
import { facts, section, spent, time } from "../runs/layout.ts";
import type { StoreOptions } from "../runs/options.ts";
import { toJson } from "../runs/stored-text.ts";
import { useStore } from "../runs/use-store.ts";

type Part = Exclude<Message["content"], string>[number];

export async function show(id: string, { store: location, json }: StoreOptions): Promise<void> {
  const session = await useStore(location, (store) => sessions(store).get(id));
  if (json) return print(toJson(session));
  const head = facts({
    Session: session.id,
    Name: session.name,
    Agent: session.agent,
    Created: time(session.createdAt),
    Updated: time(session.updatedAt),
    Spent: spent(session.usage.totalTokens, session.cost),
  });
  const metadata = session.metadata === undefined ? [] : [section("Metadata", session.metadata)];
  const messages = session.messages.map(({ role, content }) =>
    section(role, typeof content === "string" ? content : content.map(describe).join("\n")),
  );
  print([head, ...metadata, ...messages].join("\n\n"));
}

function describe(part: Part): string {
  if (part.type === "text") return part.text;
  if (part.type === "reasoning") return `[reasoning] ${part.text}`;
  if (part.type === "tool-call") return `[call ${part.toolName}] ${toJson(part.input)}`;
  if (part.type === "tool-result") {
    const shown = "value" in part.output ? part.output.value : part.output;
    return `[result ${part.toolName}] ${typeof shown === "string" ? shown : toJson(shown)}`;
  }
  return "mediaType" in part && part.mediaType
    ? `[${part.type} ${part.mediaType}]`
    : `[${part.type}]`;
}
