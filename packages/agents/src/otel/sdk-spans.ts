import { type Context, type Span, type SpanOptions, trace, type Tracer } from "@opentelemetry/api";
import type { ObservedStep } from "../index.ts";
import { type HeldSpan, holdSpan } from "./held-span.ts";

export interface StepSpan {
  span: Span;
  /** Called in place of `end` on a span that is shared with the SDK. */
  release?: (succeeded: boolean) => void;
}

export interface SdkSpans {
  /** For the SDK's integration. */
  tracer: Tracer;
  /** Starts the span of a model or tool step among the SDK's, if the SDK is making any. */
  spanFor(step: ObservedStep, name: string, options: SpanOptions): StepSpan | undefined;
  close(): void;
}

/**
 * The SDK's spans in one run of an agent. Its loop also turns over replayed calls, and sees retries
 * and fallbacks as one call, so each of its spans is held back until a step really runs in it. A
 * step and the SDK's span for the same call then become one span.
 */
export function sdkSpans(tracer: Tracer, agent: Context): SdkSpans {
  const open = new Set<HeldSpan>();
  const forget = (held: HeldSpan): void => void open.delete(held);

  function contextIn(held: HeldSpan | undefined): Context {
    if (held === undefined) return agent;
    held.real ??= tracer.startSpan(held.name, held.options, contextIn(held.parent));
    return trace.setSpan(agent, held.real);
  }

  function startSpan(name: string, options: SpanOptions = {}, within?: Context): Span {
    const above = within && trace.getSpan(within);
    const parent = [...open].find((each) => each === above);
    const held = holdSpan({ name, options, parent }, agent, forget);
    open.add(held);
    return held;
  }

  function share(held: HeldSpan, name: string, options: SpanOptions): StepSpan {
    const attributes = { ...held.options.attributes, ...options.attributes };
    const span = tracer.startSpan(name, { ...options, attributes }, contextIn(held.parent));
    held.real = span;
    held.fixed = options.attributes ?? {};
    return {
      span,
      release(succeeded) {
        // After a success the SDK has the response to add, and ends the span itself.
        if (succeeded && open.has(held)) return;
        if (span.isRecording()) span.end();
        held.real = undefined;
      },
    };
  }

  return {
    // The integration starts every span with `startSpan`.
    tracer: { startSpan } as Tracer,
    spanFor({ type, toolCallId }, name, options) {
      if (open.size === 0 || (type !== "model" && type !== "tool")) return undefined;
      const spans = [...open];
      const twin = spans.find(
        (held) =>
          held.real === undefined &&
          (type === "model" ? isChat(held) : toolCallOf(held) === toolCallId),
      );
      if (twin !== undefined) return share(twin, name, options);
      const host = spans.findLast((held) => !isChat(held) && toolCallOf(held) === undefined);
      return { span: tracer.startSpan(name, options, contextIn(host)) };
    },
    close() {
      for (const held of [...open].toReversed()) held.end();
    },
  };
}

function isChat({ options }: HeldSpan): boolean {
  return options.attributes["gen_ai.operation.name"] === "chat";
}

function toolCallOf({ options: { attributes } }: HeldSpan): unknown {
  return attributes["gen_ai.tool.call.id"] ?? attributes["ai.toolCall.id"];
}
