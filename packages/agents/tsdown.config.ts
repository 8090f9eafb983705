import { defineConfig } from "tsdown";

export default defineConfig({
  entry: {
    index: "src/index.ts",
    file: "src/store/file.ts",
    sqlite: "src/store/sqlite.ts",
    "*": "src/*/index.ts",
  },
  // The few helpers used are bundled in, which spares users 15 MB and hundreds of modules to load.
  deps: { onlyBundle: ["es-toolkit"] },
  tsconfig: "tsconfig.build.json",
  fixedExtension: false,
  dts: true,
});
