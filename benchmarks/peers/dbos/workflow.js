import { DBOS } from "@dbos-inc/dbos-sdk";

/** Starts DBOS on a database, with nothing exported or served, and gives a workflow of `count` steps. */
export async function startDbos(url) {
  const run = DBOS.registerWorkflow(
    async (count) => {
      let total = 0;
      for (let n = 0; n < count; n++) total += await DBOS.runStep(async () => n, { name: "step" });
      return total;
    },
    { name: "steps" },
  );
  DBOS.setConfig({
    name: "benchmark",
    systemDatabaseUrl: url,
    enableOTLP: false,
    tracingEnabled: false,
    runAdminServer: false,
    logLevel: "error",
  });
  await DBOS.launch();
  return { run: (count) => run(count), stop: () => DBOS.shutdown() };
}
