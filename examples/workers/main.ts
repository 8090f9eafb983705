import { unwrap } from "@funkai/agents";
import { client, postgresStore } from "@funkai/postgres";
import { triage } from "./flows.ts";

const url = process.env.FUNKAI_STORE;
if (!url) throw new Error("Set FUNKAI_STORE to the URL of a PostgreSQL database.");

const tickets = [
  "The site is down",
  "How do I change my name?",
  "We lost yesterday's orders",
  "Please add a dark theme",
  "The invoice has a typo",
  "Where is the export button?",
];

const queue = client({ store: postgresStore({ url }) });
const { runId } = unwrap(await queue.start(triage, { input: { tickets }, runId: "night-shift" }));
const result = await queue.wait<typeof triage>(runId);

if (result.ok) console.log(result.output);
else if (result.error.code === "PAUSED") console.log(`Waiting: ${result.pending[0]?.question}`);
else throw new Error(result.error.message);
console.log(`Spent $${result.cost?.total.toFixed(4)}.`);
