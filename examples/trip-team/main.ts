import { unwrap } from "@funkai/agents";
import { teamState } from "@funkai/agents/team";
import { trip } from "./trip.ts";

const stream = unwrap(await trip.stream({ prompt: "Plan two days in Porto" }));
for await (const text of stream.textStream) process.stdout.write(text);

const { trace } = unwrap(await stream.result);
console.log("\n\nWho did what:");
for (const { agent, messages } of teamState(trace)?.children ?? []) {
  console.log(`  ${agent}:`, messages.at(-1)?.content);
}
