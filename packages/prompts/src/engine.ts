import { LimitedLiquid } from "./limited-liquid.ts";
import { DEFAULT_LIMITS } from "./limits.ts";

/**
 * The part of liquidjs that renders text. It is spelled out because liquidjs's own types need
 * those of Node, which a project for the browser lacks.
 */
export interface Engine {
  parse(template: string): readonly object[];
  render(parsed: readonly object[], variables?: object): Promise<string>;
  renderSync(parsed: readonly object[], variables?: object): string;
  parseAndRender(template: string, variables?: object): Promise<string>;
  parseAndRenderSync(template: string, variables?: object): string;
}

/** A Liquid engine with the rules of `.prompt` files and the built-in partials. It reads no file. */
export const engine: Engine = /* @__PURE__ */ new LimitedLiquid(() => undefined, DEFAULT_LIMITS);
