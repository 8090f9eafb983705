/** As much of the DOM as the web tools use. */
export interface HtmlElement {
  nodeName: string;
  textContent: string;
  parentNode: HtmlElement;
  firstElementChild: HtmlElement | null;
  children: ArrayLike<HtmlElement>;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  closest(selector: string): HtmlElement | null | undefined;
  querySelector(selector: string): HtmlElement | null | undefined;
  querySelectorAll(selector: string): ArrayLike<HtmlElement>;
  remove(): void;
}

export interface HtmlDocument extends HtmlElement {
  title: string;
  body: HtmlElement | null;
}

/** Parses as a browser does, and runs and loads nothing. */
export async function parseHtml(html: string): Promise<HtmlDocument> {
  const { createDocument } = await import("@mixmark-io/domino");
  return createDocument(html, true);
}

export function selectAll(parent: HtmlElement, selector: string): HtmlElement[] {
  return Array.from(parent.querySelectorAll(selector));
}

/** An element's text on one line. */
export function textOf(element: HtmlElement | null | undefined): string {
  return element?.textContent.replace(/\s+/g, " ").trim() ?? "";
}

/** A link as an absolute http or https URL, if it is one. */
export function webUrl(link: string | null | undefined, base?: string | URL): URL | undefined {
  const url = link && URL.canParse(link, base?.toString()) ? new URL(link, base) : undefined;
  return url?.protocol === "http:" || url?.protocol === "https:" ? url : undefined;
}
