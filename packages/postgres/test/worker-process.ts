import { unwrap } from "@funkai/agents";
import { postgresStore, worker } from "@funkai/postgres";
import { nap, poison, refund, shout, shouts, sum } from "./flows.ts";

const { url, ...options } = JSON.parse(process.argv[2]!);
const store = postgresStore({ url, connections: 4 });
const agents = [nap, poison, refund, shout, shouts, sum];
const { stop } = unwrap(await worker({ store, agents, ...options }));
process.once("SIGTERM", () => void stop().then(() => store.close()));
// The test holds the other end of stdin, so no worker outlives it.
process.stdin
  .on("end", () => process.exit(1))
  .resume()
  .unref();
console.log("ready");
