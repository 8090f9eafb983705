import { type Context, context, type Span, trace, type Tracer } from "@opentelemetry/api";
import type { Observation, Observer } from "../index.ts";
import { describeEnd, describeStart } from "./describe.ts";
import { type SdkSpans, sdkSpans, type StepSpan } from "./sdk-spans.ts";
import { makesSpans, sdkTelemetry } from "./sdk-telemetry.ts";

export interface OtelOptions {
  /** Defaults to a tracer of the global provider. */
  tracer?: Tracer;
  /** Put inputs, outputs, prompts and error messages on spans. Off by default. */
  content?: boolean;
  /** `new OpenTelemetry()` from `@ai-sdk/otel`. Not needed once it is given to `registerTelemetry`. */
  // Not typed as `Telemetry`: that package brings its own copy of `ai`, whose types may differ.
  sdk?: object;
}

/** Kept apart from any one observer, so that spans nest when a nested call brings another. */
const places = new WeakMap<Observation, { context: Context; sdk: SdkSpans | undefined }>();
const stepSpans = new WeakSet<Span>();

/** An `observer` that makes a span for a run and for each step in it, under the GenAI conventions. */
export function otel({
  tracer = trace.getTracer("@funkai/agents"),
  content = false,
  sdk,
}: OtelOptions = {}): Observer {
  if (typeof content !== "boolean") throw new TypeError("`content` must be true or false.");
  if (sdk !== undefined && !makesSpans(sdk)) {
    throw new TypeError("`sdk` must be an instance: `otel({ sdk: new OpenTelemetry() })`.");
  }

  return (step, parent) => {
    const around = parent && places.get(parent);
    const above = contextWithin(around?.context);
    const { name, ...options } = describeStart(step, content);
    const { span, release }: StepSpan = around?.sdk?.spanFor(step, name, options) ?? {
      span: tracer.startSpan(name, options, above),
    };
    stepSpans.add(span);
    const inside = trace.setSpan(above, span);
    const spans = step.kind === "agent" ? sdkSpans(tracer, inside) : undefined;
    const telemetry = spans && sdkTelemetry(spans.tracer, sdk, content);

    const observation: Observation = {
      wrap: (work) => context.with(inside, work),
      telemetry: telemetry?.settings,
      end(entry) {
        try {
          const { attributes, status, exception } = describeEnd(step, entry, content);
          span.setAttributes(attributes);
          if (status) span.setStatus(status);
          if (exception) span.recordException(exception);
          telemetry?.abandon();
        } finally {
          spans?.close();
          if (release) release(entry.error === undefined && entry.finishedAt !== undefined);
          else span.end();
        }
      },
    };
    places.set(observation, { context: inside, sdk: spans });
    return observation;
  };
}

/**
 * The parent step decides, since async context is lost in queues and emitters. The exception is a
 * span that the user's code has started in the same trace.
 */
function contextWithin(parent: Context | undefined): Context {
  const active = context.active();
  if (parent === undefined) return active;
  const span = trace.getSpan(active);
  const isUsers = span !== undefined && !stepSpans.has(span);
  const isSameTrace = span?.spanContext().traceId === trace.getSpanContext(parent)?.traceId;
  return isUsers && isSameTrace ? active : parent;
}
