// These ship no types, or types that need the DOM library. Only what is used is declared.

declare module "@mixmark-io/domino" {
  export function createDocument(html: string, force: true): import("./html.ts").HtmlDocument;
}

declare module "turndown" {
  type Element = import("./html.ts").HtmlElement;
  export default class Turndown {
    constructor(options: Record<string, string>);
    addRule(
      name: string,
      rule: {
        filter: string[] | ((element: Element) => boolean);
        replacement(content: string, element: Element): string;
      },
    ): this;
    turndown(root: Element): string;
  }
}

declare module "html-encoding-sniffer" {
  export default function sniff(
    bytes: Uint8Array,
    options: { xml: boolean; defaultEncoding: string },
  ): string;
}
