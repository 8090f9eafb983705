import { agent, type InputOf, type Model, type OutputOf, type Prompt } from "@funkai/agents";
import { createCodingTools, createReadOnlyTools, createTools } from "@funkai/tools";
import { DirectoryAgent, FileAgent } from "@funkai/tools/workspace";
import { expectTypeOf } from "vitest";

declare const model: Model;

const file = new FileAgent({ path: "a", model });
const folder = new DirectoryAgent({ path: ".", model });
agent({ name: "a", model, tools: createTools(), agents: { file, folder } });
agent({ name: "a", model, tools: { ...createCodingTools(), ...folder.tools } });

expectTypeOf(createReadOnlyTools()).not.toHaveProperty("bash");
expectTypeOf<InputOf<FileAgent>>().toEqualTypeOf<Prompt>();
expectTypeOf<OutputOf<DirectoryAgent>>().toEqualTypeOf<string>();

createTools({ operations: { fetch }, bash: { needsApproval: ({ command }) => command !== "ls" } });
// @ts-expect-error: these tools have no shell to set up.
createReadOnlyTools({ bash: {} });
