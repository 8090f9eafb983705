import { defineConfig } from "tsdown";
import { PROVIDERS } from "./scripts/providers.ts";

const shared = { tsconfig: "tsconfig.build.json", fixedExtension: false, dts: true };

// Built apart, the main entry is one file. Sharing each provider's data with its subpath would
// make every import of the package open two dozen.
export default defineConfig([
  { ...shared, entry: { index: "src/index.ts", endpoint: "src/endpoint/index.ts" } },
  {
    ...shared,
    entry: Object.fromEntries(PROVIDERS.map(({ id }) => [id, `src/generated/${id}.ts`])),
  },
]);
