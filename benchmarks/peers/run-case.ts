// One case in a process of its own. Told a number of milliseconds, it works that long and reports.
import { pathToFileURL } from "node:url";
import { cpuMicros, repeat, type Work } from "../measure.ts";

const [file = "", name = ""] = process.argv.slice(2);
const work: Work = (await import(pathToFileURL(file).href))[name]();

process.on("message", async (ms: number) => {
  const start = cpuMicros();
  const calls = await repeat(work, ms);
  process.send?.({
    micros: (cpuMicros() - start) / calls,
    peakMb: process.resourceUsage().maxRSS / 1024,
  });
});
process.on("disconnect", () => process.exit()).send?.("ready");
