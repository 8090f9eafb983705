import { type MockCall, type MockModel, mockModel, type MockReply } from "@funkai/agents/testing";

interface Page {
  lines: string[];
  next: number | null;
}

interface Links {
  broken: { line: number; target: string }[];
}

const RULES: [pattern: RegExp, problem: (found: string) => string][] = [
  [/\b(?:TODO|FIXME|TBD)\b/, (found) => `is marked ${found}`],
  [/(?<![\w`-])([a-z]{2,}) \1(?![\w`-])/i, (found) => `repeats a word: "${found}"`],
  [/(?:\b[a-z]+[,;]? ){45,}/i, () => "has a sentence of over 45 words"],
];

/** Stands in for a language model. It calls the tools as one would, and applies fixed rules to what they return. */
export function scriptedModel(): MockModel {
  return mockModel((call) => (call.tools?.length ? review(call) : sumUp(call)), {
    modelId: "scripted",
  });
}

function review(call: MockCall): MockReply {
  const pages = resultsOf<Page>(call, "read_file");
  const from = pages.length === 0 ? 1 : pages.at(-1)?.next;
  if (from)
    return {
      toolCalls: [
        { toolName: "read_file", input: { from } },
        ...(from === 1 ? [{ toolName: "check_links" }] : []),
      ],
    };

  const lines = pages.flatMap((page) => page.lines).map((line) => line.replace(/^\d+: /, ""));
  const broken = resultsOf<Links>(call, "check_links").flatMap((links) => links.broken);
  const findings = [
    ...broken.map(({ line, target }) => ({
      line,
      problem: `links to ${target}, which does not exist`,
    })),
    ...lines.flatMap((text, index) =>
      RULES.flatMap(([pattern, problem]) => {
        const found = pattern.exec(text)?.[0];
        return found === undefined ? [] : [{ line: index + 1, problem: problem(found) }];
      }),
    ),
  ];
  const about = lines.find(Boolean)?.replace(/^#+ /, "").slice(0, 60) ?? "Nothing";
  return { toolCalls: [{ toolName: "final_answer", input: { about, findings } }] };
}

function sumUp({ prompt }: MockCall): MockReply {
  const asked = prompt.flatMap((message) => (message.role === "user" ? message.content : []));
  const lines = asked.flatMap((part) => (part.type === "text" ? part.text.split("\n") : []));
  const files = lines.filter((line) => line.startsWith("# "));
  const fixes = lines.filter((line) => line.startsWith("- ")).map((line) => line.slice(2));
  return {
    object: {
      verdict: `Files read: ${files.length}. Problems found: ${fixes.length}.`,
      fixes: fixes.slice(0, 5),
    },
  };
}

function resultsOf<Result>({ prompt }: MockCall, tool: string): Result[] {
  return prompt
    .flatMap((message) => (message.role === "tool" ? message.content : []))
    .flatMap((part) => {
      if (part.type !== "tool-result" || part.toolName !== tool) return [];
      if (part.output.type !== "json")
        throw new Error(`${tool} failed: ${JSON.stringify(part.output)}`);
      return [part.output.value as Result];
    });
}
