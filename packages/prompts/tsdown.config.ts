import { mkdirSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsdown";
import { BUILT_IN_PARTIALS } from "./src/built-in-partials.ts";

export default defineConfig({
  entry: {
    index: "src/index.ts",
    "node/index": "src/node/index.ts",
    "internal/index": "src/internal/index.ts",
  },
  tsconfig: "tsconfig.build.json",
  fixedExtension: false,
  dts: true,
  hooks: {
    "build:done": ({ options }) => {
      mkdirSync(`${options.outDir}/partials`, { recursive: true });
      for (const [name, text] of BUILT_IN_PARTIALS) {
        writeFileSync(`${options.outDir}/partials/${name}.prompt`, text);
      }
    },
  },
});
