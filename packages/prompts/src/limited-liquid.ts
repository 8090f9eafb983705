import {
  Context,
  type FS,
  Liquid,
  type LiquidOptions,
  Parser,
  type RenderOptions,
  type Template,
  Tokenizer,
  toValueSync,
} from "liquidjs";
import { Budget } from "./budget.ts";
import { BUILT_IN_PARTIALS } from "./built-in-partials.ts";
import { clean } from "./clean.ts";
import { keepDays } from "./keep-days.ts";
import { type Limits, limitError } from "./limits.ts";
import { registerTags } from "./tags.ts";
import { Transcript } from "./transcript.ts";

/** Gives the template of a partial, or `undefined` to fall back on the built-in ones. */
export type FindPartial = (name: string) => string | undefined;

/** Liquid with roles, limits and partials that come from a function instead of the disk. */
export class LimitedLiquid extends Liquid {
  readonly #limits: Limits;
  readonly #partials = new Map<string, Template[]>();

  constructor(findPartial: FindPartial, limits: Limits, options: LiquidOptions = {}) {
    super({
      strictFilters: true,
      ownPropertyOnly: true,
      cache: true,
      // The `date` filter would follow the language of the machine.
      locale: "en-US",
      ...options,
      // Without this, an omitted variable called `size` reads as the number of globals.
      globals: { size: undefined, ...options.globals },
      relativeReference: false,
      fs: partialsAsFiles(findPartial, limits),
    });
    this.#limits = limits;
    registerTags(this);
    if (options.timezoneOffset === undefined) keepDays(this);
  }

  override parse(template: string, file?: string): Template[] {
    withinSize(template, "the template", this.#limits);
    const { operators, groupedExpressions } = this.options;
    const tokenizer = new Tokenizer(template, operators, file, undefined, groupedExpressions);
    // Liquid takes its tokens by `shift`, which is quadratic and needs a minute at the size limit.
    const tokens = tokenizer.readTopLevelTokens(this.options).reverse();
    tokens.shift = () => tokens.pop();
    return new Parser(this).parseTokens(tokens);
  }

  /** Sends partials through `parse` above, and parses each once. */
  override *_parsePartialFile(name: string): Generator<unknown, Template[], Template[]> {
    const parsed = this.#partials.get(name) ?? this.parse(this.options.fs.readFileSync(name), name);
    if (this.options.cache) this.#partials.set(name, parsed);
    return yield parsed;
  }

  transcribe(templates: Template[], variables: object): Transcript {
    const transcript = new Transcript(this.#limits);
    const context = this.#context(variables, { sync: true });
    toValueSync(this.renderer.renderTemplates(templates, context, transcript));
    return transcript;
  }

  /** Liquid's own `render` methods end here, so they too know roles and limits. */
  override *_render(
    templates: Template[],
    scope: Context | object | undefined,
    options: RenderOptions,
  ): IterableIterator<unknown> {
    const transcript = new Transcript(this.#limits);
    const context = scope instanceof Context ? scope : this.#context(scope, options);
    yield this.renderer.renderTemplates(templates, context, transcript);
    return transcript.text();
  }

  #context(variables: object | undefined, options: RenderOptions): Context {
    const budget = new Budget(this.#limits) as unknown as Context["renderLimit"];
    const shared = { memoryLimit: budget, renderLimit: budget, liquid: this };
    return new Context(variables, this.options, options, shared);
  }
}

/** Takes the place of Liquid's default file system, which would let a template read the disk. */
function partialsAsFiles(findPartial: FindPartial, limits: Limits): FS {
  const read = (name: string): string => {
    const template = findPartial(name) ?? builtIn(name);
    if (template === undefined) throw new Error(`there is no partial called "${name}"`);
    return withinSize(template, `the partial "${name}"`, limits);
  };
  return {
    resolve: (_folder, name) => name,
    existsSync: () => true,
    exists: async () => true,
    readFileSync: read,
    readFile: async (name) => read(name),
  };
}

function builtIn(name: string): string | undefined {
  const file = BUILT_IN_PARTIALS.get(name);
  return file === undefined ? undefined : clean(file);
}

function withinSize(template: string, subject: string, limits: Limits): string {
  if (template.length > limits.templateSize) throw limitError(subject, "templateSize", limits);
  return template;
}
