export { createEngine, type EngineOptions, PARTIALS_DIR } from "./create-engine.ts";
