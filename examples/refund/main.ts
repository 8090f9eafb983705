import { sqliteStore } from "@funkai/agents/sqlite";
import { refund } from "./refund.ts";

const [command = "", order, path = "refunds.db"] = process.argv.slice(2);
if (order === undefined || !["request", "approve", "deny"].includes(command)) {
  console.error("Usage: tsx main.ts request|approve|deny <order> [database]");
  process.exit(2);
}

const run = { store: sqliteStore({ path }), runId: `order-${order}` };
const result =
  command === "request"
    ? await refund.generate({ ...run, input: { order } })
    : await refund.resume({ ...run, answers: { approve: command === "approve" } });

if (result.ok) console.log(result.output);
else if (result.error.code === "PAUSED") console.log(`Waiting: ${result.pending[0]?.question}`);
else {
  console.error(result.error.message);
  process.exitCode = 1;
}
