import { defineConfig } from "tsdown";

export default defineConfig({
  entry: { index: "src/index.ts", "workspace/index": "src/workspace/index.ts" },
  tsconfig: "tsconfig.build.json",
  fixedExtension: false,
  dts: true,
});
