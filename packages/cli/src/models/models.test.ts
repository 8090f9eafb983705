import { model, models } from "@funkai/models";
import { afterEach, expect, it, vi } from "vitest";
import { main } from "../index.ts";
import { legend, table } from "./table.ts";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

async function run(...args: string[]) {
  vi.stubEnv("NO_COLOR", "1");
  const writes = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, "write").mockReturnValue(true),
  );
  const code = await main(["models", ...args]);
  const [stdout, stderr] = writes.map((write) => write.mock.calls.map(([text]) => text).join(""));
  vi.restoreAllMocks();
  return { code, stdout, stderr };
}

const json = async (...args: string[]) => JSON.parse((await run(...args, "--json")).stdout);

it("prints the table to stdout and its legend to stderr", async () => {
  const { code, stdout, stderr } = await run("gpt-4o-2024-05-13", "--provider", "openai");
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Model .*\nopenai\/gpt-4o-2024-05-13 +\$5\.00 .* \$15\.00 +128K .*\n$/);
  expect(stderr).toContain("1 model, in US dollars per million tokens.");
});

it("aligns figures, and tells tiered, free and unknown prices apart", () => {
  vi.stubEnv("NO_COLOR", "1");
  const blank = {
    provider: "acme",
    contextWindow: 0,
    maxOutput: 0,
    pricing: { input: 0, output: 0 },
    modalities: { input: [], output: [] },
    capabilities: {},
  };
  const entries = [
    {
      ...blank,
      id: "oak",
      contextWindow: 1_047_576,
      maxOutput: 32_768,
      pricing: { input: 2e-6, cacheRead: 0.0375e-6, output: 10e-6, tiers: [{ above: 1 }] },
      capabilities: { toolCall: true, reasoning: true },
    },
    { ...blank, id: "free", modalities: { input: ["text"], output: ["text"] } },
    { ...blank, id: "new", unpriced: true },
  ];
  expect(table(entries).split("\n")).toEqual([
    "Model       Input   Cached  Output  Context  Max out  Capabilities",
    "acme/oak   +$2.00  $0.0375  $10.00    1.05M    32.8K  tools, reasoning",
    "acme/free   $0.00    $0.00   $0.00        ?        ?",
    "acme/new        ?        ?       ?        ?        ?  ?",
  ]);
  expect(legend(entries)).toContain("+ Long prompts cost more.  ? Not known.");
});

it("lists the whole catalog by default", async () => {
  expect(await json()).toHaveLength(models().length);
});

it("needs every word, in any case and order", async () => {
  const ids = (await json("NANO", "gpt-4.1", "--provider", "openai")).map((entry) => entry.id);
  expect(ids).toEqual(["gpt-4.1-nano"]);
});

it("finds a dated id by the entry that prices it", async () => {
  expect(await json("gpt-4.1-2025-04-14")).toContainEqual(model("gpt-4.1"));
});

it("takes several providers", async () => {
  const found = await json("--provider", "xai, Groq", "--provider", "cohere");
  expect([...new Set(found.map((entry) => entry.provider))]).toEqual(["cohere", "groq", "xai"]);
});

it.each([
  ["--tools", "toolCall"],
  ["--reasoning", "reasoning"],
])("filters by %s", async (flag, capability) => {
  expect(await json(flag)).toHaveLength(models((entry) => entry.capabilities[capability]).length);
});

it.each([
  ["price", ({ unpriced, pricing }) => (unpriced ? 1 : pricing.input + pricing.output)],
  ["input", ({ unpriced, pricing }) => (unpriced ? 1 : pricing.input)],
  ["output", ({ unpriced, pricing }) => (unpriced ? 1 : pricing.output)],
  ["context", ({ contextWindow }) => -contextWindow],
])("sorts by %s, with the unknown last", async (by, key) => {
  const keys = (await json("--sort", by)).map(key);
  expect(keys).toEqual(keys.toSorted((a, b) => a - b));
});

it("takes the text literally, and says when nothing matches", async () => {
  expect(await run("gpt.*(")).toEqual({
    code: 0,
    stdout: "",
    stderr: "No model matches. Try fewer words or filters.\n",
  });
  expect(await json("gpt.*(")).toEqual([]);
});

it.each([
  [["--provider", "antropic"], 'Did you mean "anthropic"?'],
  [["--provider", "bedrock"], "Providers: alibaba, amazon-bedrock,"],
  [["--sort", "speed"], "id, price, input, output, context"],
])("refuses %j", async (args, hint) => {
  expect(await run(...args)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(hint),
  });
});
