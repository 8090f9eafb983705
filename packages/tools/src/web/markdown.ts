import { runInNewContext } from "node:vm";
import { createDocument } from "@mixmark-io/domino";
import Turndown from "turndown";
import { type HtmlElement, selectAll, textOf, webUrl } from "./html.ts";

const NOT_CONTENT = "script, style, template, svg, canvas, iframe, object, embed, select, [hidden]";

const turndown = new Turndown({
  headingStyle: "atx",
  codeBlockStyle: "fenced",
  bulletListMarker: "-",
})
  .addRule("cell", {
    filter: (cell) => /^T[DH]$/.test(cell.nodeName) && holdsData(cell),
    replacement: (content) => `| ${content.trim().replace(/\s+/g, " ").replaceAll("|", "\\|")} `,
  })
  .addRule("row", {
    filter: (row) => row.nodeName === "TR" && holdsData(row),
    replacement(content, row) {
      const isFirst = firstRows.get(row.closest("table") ?? row) === row;
      return `\n${content}|\n${isFirst ? `${"| --- ".repeat(row.children.length)}|\n` : ""}`;
    },
  })
  .addRule("rows", { filter: ["thead", "tbody", "tfoot"], replacement: (content) => content })
  .addRule("bare pre", {
    filter: (pre) => pre.nodeName === "PRE" && pre.firstElementChild?.nodeName !== "CODE",
    replacement(_content, { textContent }) {
      const fence = textContent.includes("```") ? "~~~~" : "```";
      return `\n\n${fence}\n${textContent.trimEnd()}\n${fence}\n\n`;
    },
  });

/** The first row of each table of data, and `null` for a table that lays a page out. */
const firstRows = new WeakMap<HtmlElement, HtmlElement | null | undefined>();

/** Some pages take a parser quadratic time or its whole stack. Those come as plain text. */
export function toMarkdown(html: string, url: URL, timeout: number): string {
  try {
    // Not for isolation: this is the one way to stop synchronous code on time.
    return runInNewContext("run()", { run: () => convert(html, url) }, { timeout }) as string;
  } catch {
    const text = html.replace(/<(script|style)\b[^]*?(?:<\/\1>|$)|<[^>]*(?:>|$)/gi, " ");
    return `[The page is too complex for Markdown. This is its text.]\n${text.replace(/\s+/g, " ").trim()}`;
  }
}

function convert(html: string, url: URL): string {
  const document = createDocument(html, true);
  const { body, title } = document;
  if (body === null) return "";
  for (const element of selectAll(body, NOT_CONTENT)) element.remove();

  const base = webUrl(document.querySelector("base[href]")?.getAttribute("href"), url) ?? url;
  for (const element of selectAll(body, "a[href], img[src]")) {
    const name = element.nodeName === "A" ? "href" : "src";
    const link = element.getAttribute(name);
    const absolute = link?.startsWith("mailto:") ? link : webUrl(link, base)?.href;
    if (absolute !== undefined) element.setAttribute(name, absolute);
    else if (name === "src") element.remove();
    else element.removeAttribute(name);
  }
  const markdown = turndown.turndown(body);
  const isTitled = title === "" || textOf(body.querySelector("h1")) === title;
  return isTitled ? markdown : `Title: ${title}\n\n${markdown}`.trim();
}

function holdsData(part: HtmlElement): boolean {
  const table = part.closest("table") ?? part;
  if (!firstRows.has(table))
    firstRows.set(
      table,
      table.querySelector("table, pre, h1, h2") ? null : table.querySelector("tr"),
    );
  return firstRows.get(table) != null;
}
