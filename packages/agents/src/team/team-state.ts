import type { Message, TraceEntry } from "../index.ts";
import { show } from "./brief.ts";
import type { Plan } from "./config.ts";
import { assistant, user } from "./messages.ts";
import { OWN } from "./roles.ts";

/** A team with its tasks as `children`, or a task with those of the agents that its member called. */
export interface TeamState {
  /** The team's name, or the member's key. */
  agent: string;
  /** `paused` waits for an answer or a sleep. `running` has begun, and may have been stopped by `pauseAfter`. */
  status: "running" | "paused" | "finished" | "failed";
  /** What it was asked, and its answer once there is one. */
  messages: Message[];
  /** Why it failed. */
  error?: string;
  children: TeamState[];
}

type Trace = readonly TraceEntry[];

/** Who was asked what, and how far each got, in the first team of a trace. Without a team, `undefined`. */
export function teamState(trace: Trace): TeamState | undefined {
  const start = startOf(trace);
  if (start === undefined) {
    return trace
      .values()
      .map(({ children = [] }) => teamState(children))
      .find(Boolean);
  }
  const last = trace.at(-1) as TraceEntry;
  const hasEnded = last.id === `${OWN}finalizer` || last.error !== undefined;
  return stateOf(start.team, start.goal, hasEnded ? last : { children: trace }, tasksIn(trace));
}

function stateOf(
  agent: string,
  asked: unknown,
  entry: Partial<TraceEntry>,
  children: TeamState[] = beneath(entry.children),
): TeamState {
  const messages = [user(show(asked))];
  if (entry.error !== undefined)
    return { agent, status: "failed", messages, error: entry.error.message, children };
  if (entry.finishedAt === undefined)
    return { agent, status: waits(entry) ? "paused" : "running", messages, children };
  return {
    agent,
    status: "finished",
    messages: [...messages, assistant(show(entry.output))],
    children,
  };
}

function tasksIn(trace: Trace): TeamState[] {
  const rounds = trace.filter(({ id }) => id === `${OWN}tasks`);
  return rounds.flatMap(({ input, path, children = [] }) =>
    (input as Plan["tasks"]).flatMap(({ task }, index) => {
      const last = children.findLast((step) => step.path.startsWith(`${path}[${index}]/`));
      if (last === undefined) return [];
      if (!last.id.startsWith(OWN)) return [stateOf(last.id, task, last)];
      // The task has not reached a member, so the end of this step is not its end.
      return [stateOf(last.id, task, { ...last, finishedAt: undefined })];
    }),
  );
}

function beneath(trace: Trace = []): TeamState[] {
  if (startOf(trace) !== undefined) return tasksIn(trace);
  return trace.flatMap((entry) =>
    entry.type === "agent"
      ? [stateOf(entry.id, entry.input ?? "", entry)]
      : beneath(entry.children),
  );
}

function startOf([first]: Trace): { team: string; goal: string } | undefined {
  return first?.id === `${OWN}goal` ? (first.output as never) : undefined;
}

function waits({ type, finishedAt, children = [] }: Partial<TraceEntry>): boolean {
  return finishedAt === undefined && (type === "ask" || type === "sleep" || children.some(waits));
}
