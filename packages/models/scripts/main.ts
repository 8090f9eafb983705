import { generate } from "./generate.ts";

try {
  // pnpm runs a script in its package, and puts the folder it was called from in INIT_CWD.
  console.log(await generate(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd()));
} catch (error) {
  console.error(`${(error as Error).message}\nThe catalog was not updated.`);
  process.exitCode = 1;
}
