import { createAssistant } from "./src/assistant.ts";
import { model } from "./src/model.ts";

// What `funkai chat` talks to.
export default createAssistant(model);
