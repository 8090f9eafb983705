export { type MockCall, type MockModel, mockModel, type MockReply } from "./mock-model.ts";
export { type StoreCheck, storeSuite } from "./store-suite.ts";
