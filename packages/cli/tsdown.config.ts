import { defineConfig } from "tsdown";

export default defineConfig([
  {
    entry: { index: "src/index.ts" },
    tsconfig: "tsconfig.build.json",
    fixedExtension: false,
    dts: true,
  },
  // The studio's page, as one script with Preact inside it.
  {
    entry: { main: "studio/main.tsx" },
    tsconfig: "studio/tsconfig.json",
    outDir: "dist/studio",
    platform: "browser",
    target: "es2023",
    minify: true,
    dts: false,
    deps: { onlyBundle: ["preact"] },
    copy: [
      { from: "studio/static/*", to: "dist/studio" },
      { from: "node_modules/preact/LICENSE", to: "dist/studio", rename: "preact-LICENSE.txt" },
    ],
  },
]);
