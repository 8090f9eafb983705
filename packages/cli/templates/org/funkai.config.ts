import { createCompany } from "./src/company.ts";
import { model } from "./src/model.ts";

// What `funkai chat` talks to.
export default createCompany(model);
