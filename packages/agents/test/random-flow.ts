import { setTimeout as wait } from "node:timers/promises";
import { agent, type Operations, unwrap } from "@funkai/agents";
import { mockModel } from "@funkai/agents/testing";
import * as fc from "fast-check";
import { calling, simpleTool } from "./support.ts";

const BRANCHES = [
  "step",
  "retry",
  "map",
  "each",
  "reduce",
  "while",
  "all",
  "race",
  "tool",
] as const;

export type Tree =
  | { kind: "value" | "throw" | "delay" | "agent" | "ask"; id: string; n: number }
  | { kind: (typeof BRANCHES)[number]; id: string; n: number; strict: boolean; children: Tree[] };

/** Trees of operations, without the kinds in `except`. Ids repeat and hold the characters of paths. */
export function trees(...except: Tree["kind"][]) {
  const kinds = <Kind extends Tree["kind"]>(all: readonly Kind[]) =>
    fc.constantFrom(...all.filter((kind) => !except.includes(kind)));
  const common = {
    id: fc.constantFrom("a", "a", "b", "a#2", "a/b", "a[0]", "model"),
    n: fc.integer({ min: 1, max: 3 }),
  };
  return fc.letrec<{ tree: Tree; branch: Tree }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.record({ kind: kinds(["value", "throw", "delay", "agent", "ask"]), ...common }),
      tie("branch"),
    ),
    branch: fc.record({
      kind: kinds(BRANCHES),
      ...common,
      strict: fc.boolean(),
      children: fc.array(tie("tree"), { minLength: 1, maxLength: 3 }),
    }),
  })).branch;
}

/** Runs a tree. A `strict` branch passes a failure inside it upwards; any other notes its code. */
export async function play(
  $: Operations,
  tree: Tree,
  onModelCall = () => {},
): Promise<{ ok: boolean; value?: unknown; error?: { code: string } }> {
  const { id, n } = tree;
  const model = (first: object | undefined) =>
    mockModel(({ prompt }) => {
      onModelCall();
      const last = prompt.at(-1)!;
      return {
        ...(first && last.role === "user" ? first : { text: JSON.stringify(last.content) }),
        usage: { inputTokens: n, outputTokens: 1 },
      };
    });
  const ask = async (made: ReturnType<typeof agent<undefined, undefined, "t">>) => {
    const result = await $.agent({ id, agent: made, input: "Go" });
    return result.ok ? { ok: true, value: result.value.output } : result;
  };
  if (!("children" in tree)) {
    if (tree.kind === "agent") return ask(agent({ name: id, model: model(undefined) }));
    if (tree.kind === "ask") return $.ask({ id, question: `Question ${n}` });
    const work = {
      value: () => n,
      delay: () => wait(n, n),
      throw: () => Promise.reject(new Error("boom")),
    };
    return $.step({ id, execute: work[tree.kind] });
  }

  const { children, strict } = tree;
  const child = async ($: Operations, one: Tree) => {
    const result = await play($, one, onModelCall);
    return strict || result.ok ? unwrap({ ...result, step: {} } as never) : result.error!.code;
  };
  const inOrder = async ({ $ }: { $: Operations }) => {
    const values = [];
    for (const one of children) values.push(await child($, one));
    return values;
  };
  const execute = ({ item, $ }: { item: Tree; $: Operations }) => child($, item);
  const entries = children.map((one) => (_: unknown, $: Operations) => child($, one));
  return {
    step: () => $.step({ id, execute: inOrder }),
    retry: () => $.step({ id, retry: { attempts: n }, execute: inOrder }),
    map: () => $.map({ id, input: children, concurrency: n, execute }),
    each: () => $.each({ id, input: children, execute }),
    reduce: () =>
      $.reduce({
        id,
        input: children,
        initial: [] as unknown[],
        execute: async (item) => [...item.accumulator, await execute(item)],
      }),
    while: () =>
      $.while({
        id,
        condition: ({ index }) => index < children.length,
        execute: ({ index, $ }) => child($, children[index]!),
      }),
    all: () => $.all({ id, entries }),
    race: () => $.race({ id, entries }),
    tool: () =>
      ask(
        agent({
          name: id,
          model: model(calling("t")),
          tools: { t: simpleTool((_, context) => inOrder(context)) },
        }),
      ),
  }[tree.kind]();
}
