import {
  type Attributes,
  type Context,
  INVALID_SPAN_CONTEXT,
  type Span,
  type SpanOptions,
  trace,
} from "@opentelemetry/api";
import { omitBy } from "es-toolkit";

/** A span that the SDK has asked for. Nothing is exported unless it is given a `real` one. */
export interface HeldSpan extends Span {
  readonly name: string;
  readonly options: SpanOptions & { attributes: Attributes };
  readonly parent: HeldSpan | undefined;
  real: Span | undefined;
  /** What a step has said of itself, which the SDK may not overwrite. */
  fixed: Attributes;
}

export function holdSpan(
  start: Pick<HeldSpan, "name" | "parent"> & { options: SpanOptions },
  outside: Context,
  onEnd: (span: HeldSpan) => void,
): HeldSpan {
  const attributes: Attributes = {};
  const pass = (action: (real: Span) => unknown): HeldSpan => {
    if (held.real?.isRecording()) action(held.real);
    return held;
  };
  const held: HeldSpan = {
    ...start,
    options: { ...start.options, attributes },
    real: undefined,
    fixed: {},
    spanContext: () =>
      (held.real ?? held.parent ?? trace.getSpan(outside))?.spanContext() ?? INVALID_SPAN_CONTEXT,
    isRecording: () => held.real?.isRecording() ?? true,
    setAttribute: (key, value) => held.setAttributes({ [key]: value }),
    setAttributes(given) {
      // The SDK puts tokens on a call and again on the span around it. Model steps report them once.
      const isRefused = (key: string): boolean =>
        key.startsWith("gen_ai.usage.") || key in held.fixed;
      const kept = omitBy(given, (_, key) => isRefused(String(key)));
      if (held.real === undefined) Object.assign(attributes, kept);
      return pass((real) => real.setAttributes(kept));
    },
    addEvent: (...args) => pass((real) => real.addEvent(...args)),
    addLink: (link) => pass((real) => real.addLink(link)),
    addLinks: (links) => pass((real) => real.addLinks(links)),
    setStatus: (status) => pass((real) => real.setStatus(status)),
    updateName: (name) => pass((real) => real.updateName(name)),
    recordException: (...args) => void pass((real) => real.recordException(...args)),
    end(time) {
      pass((real) => real.end(time));
      onEnd(held);
    },
  };
  return held.setAttributes(start.options.attributes ?? {});
}
