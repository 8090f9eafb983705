export { type StoreCheck, storeSuite } from "./store-suite.ts";
