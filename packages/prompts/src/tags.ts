import {
  CaptureTag,
  type Context,
  type Emitter,
  IncludeTag,
  type Liquid,
  RenderTag,
  Tag,
  type TagToken,
  type TopLevelToken,
} from "liquidjs";
import { Budget } from "./budget.ts";
import { DEFAULT_LIMITS } from "./limits.ts";
import { type Role, ROLES } from "./message.ts";
import { Text, Transcript } from "./transcript.ts";

/** Adds `role`, holds the tags that can run away to the limits, and drops the non-standard ones. */
export function registerTags(liquid: Liquid): void {
  liquid.registerTag("role", RoleTag);
  liquid.registerTag("capture", LimitedCaptureTag);
  liquid.registerTag("render", LimitedRenderTag);
  liquid.registerTag("include", LimitedIncludeTag);
  delete liquid.tags.layout;
  delete liquid.tags.block;
}

class RoleTag extends Tag {
  readonly #role: Role;

  constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid) {
    super(token, rest, liquid);
    // Only a literal is taken, or a value could choose its own role.
    const given = token.args.trim();
    const role = ROLES.find((each) => given === `"${each}"` || given === `'${each}'`);
    if (role === undefined) {
      throw new Error('role takes "system", "user" or "assistant", written in quotes');
    }
    this.#role = role;
  }

  render(_context: Context, emitter: Emitter): void {
    if (!(emitter instanceof Transcript)) throw new Error("role cannot be used inside capture");
    emitter.begin(this.#role);
  }
}

class LimitedCaptureTag extends CaptureTag {
  override *render(context: Context): Generator<unknown, void, string> {
    const text = new Text(budgetOf(context).limits);
    yield this.liquid.renderer.renderTemplates(this.templates, context, text);
    Object.assign(context.bottom(), { [this.variable]: text.buffer });
  }
}

class LimitedRenderTag extends RenderTag {
  constructor(...args: ConstructorParameters<typeof RenderTag>) {
    super(...args);
    // In `render 'item' for items`, standard Liquid names each item after the partial; liquidjs forgets to.
    const { file, forBinding } = this as unknown as {
      file: unknown;
      forBinding?: { alias?: string };
    };
    if (forBinding && typeof file === "string") forBinding.alias ??= file;
  }

  override render(context: Context, emitter: Emitter): Generator<unknown, void, unknown> {
    return nested(context, super.render(context, emitter));
  }
}

class LimitedIncludeTag extends IncludeTag {
  override render(context: Context, emitter: Emitter): Generator<unknown, void, unknown> {
    return nested(context, super.render(context, emitter));
  }
}

function* nested(context: Context, partial: Generator): Generator<unknown, void, unknown> {
  const budget = budgetOf(context);
  budget.enterPartial();
  yield partial;
  budget.leavePartial();
}

/** A context that a caller of the engine built by hand has no budget. */
function budgetOf({ renderLimit }: Context): Budget {
  return renderLimit instanceof Budget ? renderLimit : new Budget(DEFAULT_LIMITS);
}
