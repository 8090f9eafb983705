import {
  BasicTracerProvider,
  InMemorySpanExporter,
  type ReadableSpan,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";

/** A tracer whose spans go to an in-memory exporter, with ways to read them. */
export function tracing() {
  const exporter = new InMemorySpanExporter();
  const open = new Set<ReadableSpan>();
  const watcher = {
    onStart: (span: ReadableSpan) => void open.add(span),
    onEnd: (span: ReadableSpan) => void open.delete(span),
    forceFlush: async () => {},
    shutdown: async () => {},
  };
  const provider = new BasicTracerProvider({
    spanProcessors: [new SimpleSpanProcessor(exporter), watcher],
  });
  const spans = () => exporter.getFinishedSpans();

  function lineage(span: ReadableSpan): string {
    const id = span.parentSpanContext?.spanId;
    if (id === undefined) return span.name;
    const parent = spans().find((each) => each.spanContext().spanId === id);
    return `${parent ? lineage(parent) : "(lost)"} > ${span.name}`;
  }

  return {
    provider,
    tracer: provider.getTracer("test"),
    spans,
    reset: () => exporter.reset(),
    open: () => [...open].map(({ name }) => name),
    named: (name: string) => spans().filter((span) => span.name === name),
    /** Each span under the names of its ancestors, sorted. */
    tree: () => spans().map(lineage).toSorted(),
    sum: (key: string) => spans().reduce((sum, span) => sum + Number(span.attributes[key] ?? 0), 0),
    /** All the text that would leave the process. */
    text: () =>
      JSON.stringify(spans().map((span) => [span.name, span.attributes, span.status, span.events])),
  };
}
