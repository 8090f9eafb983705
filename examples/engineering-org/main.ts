import { unwrap } from "@funkai/agents";
import { orgChart, readChannel } from "@funkai/agents/org";
import { company, lead, releases, store } from "./company.ts";

if (process.argv[2] === "chart") console.log(orgChart(lead));
else await release();

async function release() {
  let result = await company.generate({ prompt: "Release 1.2.0" });
  while (!result.ok && result.error.code === "PAUSED") {
    for (const { question } of result.pending) console.log(`${question} Yes.`);
    const answers = Object.fromEntries(result.pending.map(({ id }) => [id, true]));
    result = await company.resume({ runId: result.runId, answers });
  }
  console.log(unwrap(result).output);

  const { posts } = unwrap(await readChannel(releases, { org: company, store }));
  console.log("\n#releases");
  for (const { from, text } of posts) console.log(`  ${from}: ${text}`);
}
