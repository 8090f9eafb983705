import { agent, type Model, type OutputOf, tool } from "@funkai/agents";
import {
  type Action,
  action,
  file,
  input,
  type Member,
  member,
  org,
  output,
  role,
} from "@funkai/agents/org";
import { expectTypeOf } from "vitest";
import { z } from "zod";

declare const model: Model;
const guide = file("guide.md")`The guide.`;
const limit = input("limit", z.number().default(5));

// An action's input and output come from its splices, described or not, among any others.
const count = action("count")`Count ${input("text")`Any text`} in ${guide}, up to ${limit} or ${10},
  giving ${output("words", z.number())} and ${output("note", z.string().optional())`Why`}.`(
  async (given, { idempotencyKey }) => {
    expectTypeOf(given).toEqualTypeOf<{ text: string; limit: number }>();
    return { words: idempotencyKey.length };
  },
  { needsApproval: ({ limit }) => limit > 100 },
);
expectTypeOf(count).toEqualTypeOf<
  Action<{ text: string; limit: number }, { words: number; note?: string | undefined }>
>();

// @ts-expect-error The output has another type.
action("a")`${output("words", z.number())}`(() => ({ words: "three" }));
// @ts-expect-error An output is missing.
action("a")`${output("words")}`(() => ({}));
// @ts-expect-error There is no such input.
action("a")`${input("text")}`(({ other }) => other);
// Without outputs, it may give anything.
action("a")`Does it.`(() => 5);

// Members can name each other with no annotation.
const read = tool({ description: "Reads", inputSchema: z.object({}), execute: () => "" });
const ana = member("ana")`An ${role("editor")`${count} ${{ read }}`} under ${() => lead}.`;
const lead = member("lead")`Leads ${ana}.`;
expectTypeOf(lead).toEqualTypeOf<Member>();
// @ts-expect-error A tool needs a name, so it goes in a record.
void member("a")`${read}`;

const plain = org(lead, { model });
const typed = org(lead, { model, output: z.object({ done: z.boolean() }) });
expectTypeOf<OutputOf<typeof plain>>().toEqualTypeOf<string>();
expectTypeOf<OutputOf<typeof typed>>().toEqualTypeOf<{ done: boolean }>();
agent({ name: "boss", model, agents: { plain, typed } });
// @ts-expect-error The root is a member.
org(guide, { model });
