import { type MockCall, mockModel, type MockReply } from "@funkai/agents/testing";

/** Every scripted call costs one dollar. */
export const pricing = { mock: { input: 1, output: 0 } };

export const textsOf = ({ prompt }: MockCall, ...roles: string[]) =>
  prompt
    .filter(({ role }) => roles.includes(role))
    .map(({ content }) =>
      typeof content === "string"
        ? content
        : content.map((part) => ("text" in part ? part.text : "")).join(""),
    );

/** What a scripted model decides by. It is all in the call, so a script acts the same in every process. */
export interface Seen {
  system: string;
  /** The last thing that the user said. */
  asked: string;
  /** The tool results since then. */
  results: unknown[];
  call: MockCall;
}

export function scripted(script: (seen: Seen) => MockReply | Promise<MockReply>) {
  return mockModel(async (call) => {
    const since = call.prompt.slice(call.prompt.findLastIndex(({ role }) => role === "user"));
    const results = since.flatMap(({ role, content }) =>
      role === "tool"
        ? content.map((part) => (part as { output: { value: unknown } }).output.value)
        : [],
    );
    const [system = ""] = textsOf(call, "system");
    const reply = await script({
      system,
      asked: textsOf(call, "user").at(-1) ?? "",
      results,
      call,
    });
    if (reply instanceof Error) return reply;
    return {
      ...(typeof reply === "string" ? { text: reply } : reply),
      usage: { inputTokens: 1, outputTokens: 0 },
    };
  });
}

/** Plays a team's built-in roles. Its tasks are written "member: task" to name a member, and go to the first word otherwise. */
export function leading(rounds: string[][]) {
  return scripted(({ system, call }) => {
    const [asked = ""] = textsOf(call, "user");
    if (system.startsWith("Choose")) return { object: { member: /<task>\n(\w+)/.exec(asked)![1] } };
    const endings = [...asked.matchAll(/<(?:result|failure)>\n(.*)/g)].map(([, text]) => text);
    if (!system.startsWith("You lead")) return `Answer: ${endings.join(" + ")}`;
    const next = rounds.find((_, index) => rounds.slice(0, index).flat().length === endings.length);
    const tasks = (next ?? []).map((text) => {
      const [task, member = null] = text.split(": ").reverse();
      return { task, member };
    });
    return { object: { tasks } };
  });
}

/** Whether strict JSON modes take a schema: objects that require every field and allow no other. */
export function isStrict(schema: unknown, isTop = true): boolean {
  if (typeof schema !== "object" || schema === null) return !isTop;
  const {
    type,
    properties = {},
    required = [],
    additionalProperties,
  } = schema as Record<string, never>;
  const isWhole =
    Object.keys(properties).join() === String(required) && additionalProperties === false;
  return (
    (type === "object" ? isWhole : !isTop) &&
    Object.values(schema).every((inner) => isStrict(inner, false))
  );
}
