// An MCP server over stdio. It adds a line for each call to the file that its argument names.
import { appendFileSync } from "node:fs";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { z } from "zod";

const log = (line: string) => appendFileSync(process.argv[2]!, `${line}\n`);
const text = (value: string) => ({ content: [{ type: "text" as const, text: value }] });
const inputSchema = { item: z.string() };
const server = new McpServer({ name: "shop", version: "1.0.0" });

server.registerTool(
  "get-stock",
  { inputSchema, outputSchema: { count: z.number() }, annotations: { readOnlyHint: true } },
  ({ item }) => {
    log(`get ${item}`);
    if (item !== "tea") return { ...text(`We do not sell ${item}.`), isError: true };
    return { ...text("3 left"), structuredContent: { count: 3 } };
  },
);
server.registerTool("remove-item", { inputSchema }, ({ item }) => {
  log(`remove ${item}`);
  return text(`Removed ${item}.`);
});
server.registerTool("photo", {}, () => ({
  content: [{ type: "image", data: "aGk=", mimeType: "image/png" }],
}));
server.registerTool("crash", {}, () => process.exit(1));

await server.connect(new StdioServerTransport());
