import { createArticleFlow } from "./src/article.ts";
import { model } from "./src/model.ts";

// What `funkai chat` talks to.
export default createArticleFlow(model);
