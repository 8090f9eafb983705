import type { StreamPart } from "@funkai/agents";
import { colors } from "../colors.ts";
import { intercept } from "../host.ts";
import { inline } from "../runs/stored-text.ts";

const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MS = 100;

export interface Progress {
  show(part: StreamPart): void;
  /** Keeps the last line free while `work` uses the terminal. */
  hidden<Value>(work: () => Promise<Value>): Promise<Value>;
  stop(): void;
}

/** Draws on stderr, a terminal: a line for each step that has ended, and a live one for those under way. */
export function showProgress(name: string): Progress {
  const { stderr } = process;
  const { dim, green, red } = colors(stderr);
  const write = stderr.write.bind(stderr);
  const running = new Map<string, { label: string; since: number }>();
  let held: string[] | undefined;
  let isDrawn = false;
  let isMidLine = false;
  let frame = 0;

  function erase(): void {
    if (isDrawn) write("\r\u001B[2K");
    isDrawn = false;
  }
  function draw(): void {
    if (held !== undefined || isMidLine) return;
    const labels = [...running.values()].map(({ label }) => label).join(", ") || inline(name);
    // With wrapping off, a long line is cut at the edge and can still be erased.
    write(
      `\r\u001B[2K\u001B[?7l${FRAMES[frame++ % FRAMES.length]} ${labels.slice(0, 300)}\u001B[?7h`,
    );
    isDrawn = true;
  }
  const restore = intercept(stderr, (chunk) => {
    erase();
    if (chunk.length > 0) isMidLine = !["\n", 10].includes(chunk.at(-1) ?? "");
    write(chunk);
  });
  const timer = setInterval(draw, FRAME_MS).unref();

  function end(key: string, problem?: string): void {
    const { label, since } = running.get(key) ?? {};
    if (!running.delete(key)) return;
    const time = dim(`${((Date.now() - (since ?? 0)) / 1000).toFixed(1)}s`);
    const line =
      problem === undefined
        ? `${green("✓")} ${label} ${time}\n`
        : `${red("✗")} ${label} ${time} ${inline(problem)}\n`;
    if (held === undefined) stderr.write(line);
    else held.push(line);
  }

  function show(part: StreamPart, within = ""): void {
    const start = (key: string, label: string): void =>
      void running.set(key, { label: inline(label), since: Date.now() });
    switch (part.type) {
      case "subagent":
        return show(part.part, `${part.path}/`);
      case "step:start":
        return start(part.step.path, part.step.path);
      case "step:finish":
        return end(part.step.path);
      case "step:error":
        return end(part.step.path, part.error.message);
      case "tool-call":
        return start(`${within} ${part.toolCallId}`, within + part.toolName);
      case "tool-result":
        return part.preliminary ? undefined : end(`${within} ${part.toolCallId}`);
      case "tool-error":
        return end(
          `${within} ${part.toolCallId}`,
          String(Object(part.error).message ?? part.error),
        );
      default:
    }
  }

  function release(): void {
    const lines = held?.join("") ?? "";
    held = undefined;
    stderr.write(lines);
  }

  return {
    show: (part) => show(part),
    async hidden(work) {
      erase();
      held = [];
      return work().finally(release);
    },
    stop() {
      clearInterval(timer);
      erase();
      restore();
    },
  };
}
