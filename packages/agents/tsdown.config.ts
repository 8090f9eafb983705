import { defineConfig } from "tsdown";

export default defineConfig({
  entry: { index: "src/index.ts" },
  tsconfig: "tsconfig.build.json",
  fixedExtension: false,
  dts: true,
});
