import type { Tracer } from "@opentelemetry/api";
import type { Telemetry, TelemetryOptions } from "ai";

interface SdkTelemetry {
  /** The settings for one of the agent's SDK calls. */
  settings: (own: TelemetryOptions | undefined) => TelemetryOptions;
  /** Tells the integration that the calls are over. The SDK never does when a run pauses. */
  abandon(): void;
}

/**
 * Points the SDK's OpenTelemetry integration at `tracer` for one run of an agent. Integrations given
 * to a call replace the global ones, so the others are passed on beside it.
 */
export function sdkTelemetry(
  tracer: Tracer,
  given: object | undefined,
  content: boolean,
): SdkTelemetry {
  const calls: { integration: Telemetry; callId: string }[] = [];
  return {
    settings(own = {}) {
      const { recordInputs = content, recordOutputs = content } = own;
      const settings = { ...own, recordInputs, recordOutputs };
      const registered = globalThis.AI_SDK_TELEMETRY_INTEGRATIONS as Telemetry[] | undefined;
      const all = [own.integrations ?? registered ?? []].flat();
      const original = given ?? all.find(makesSpans);
      if (original === undefined) return settings;

      // It has no setter for its tracer, and making a new one would lose the user's options.
      const integration: Telemetry = Object.create(original, { tracer: { value: tracer } });
      const watcher: Telemetry = {
        onStart: ({ callId }) => void calls.push({ integration, callId }),
      };
      const others = all.filter((each) => !makesSpans(each));
      return { ...settings, integrations: [...others, watcher, integration] };
    },
    abandon() {
      for (const { integration, callId } of calls)
        void integration.onAbort?.({ callId, steps: [] });
    },
  };
}

export function makesSpans(integration: object): boolean {
  return typeof (integration as { tracer?: Tracer } | null)?.tracer?.startSpan === "function";
}
