import type {
  AgentOverrides,
  FlowConfig,
  FlowContext,
  Model,
  Prompt,
  Runnable,
  RunResult,
  Schema,
  StreamResult,
} from "../index.ts";
import type { inherit } from "./inherit.ts";

/** A task that has ended. `member` is absent when nobody could be chosen for it. */
export type TeamWork = { task: string; member?: string } & (
  | { ok: true; output: unknown }
  | { ok: false; error: string }
);

/** Where a team stands. */
export interface TeamProgress {
  /** The prompt, or the whole conversation as text. */
  goal: string;
  knowledge: string | undefined;
  members: { name: string; description: string | undefined }[];
  /** The tasks of earlier rounds, in the order that the supervisor listed them. */
  work: TeamWork[];
}

/** An agent or flow, which is given the team's progress as a prompt, or a function. */
export type TeamRole<Question, Answer> =
  | Runnable<Prompt>
  | ((
      state: TeamProgress & Question & Pick<FlowContext<unknown>, "$" | "signal" | "context">,
    ) => Answer | PromiseLike<Answer>);

export interface Plan {
  tasks: { task: string; member?: string | null | undefined }[];
}

type Hooks<Output> = Pick<AgentOverrides<Prompt, Output>, "onFinish"> &
  Omit<FlowConfig, "name" | "description" | "input" | "output" | "agents" | "onFinish">;

/** What `team` takes. `settings`, `fallback` and `outputMode` are for its built-in roles. */
export interface TeamConfig<Output = string, Name extends string = string>
  extends Hooks<NoInfer<Output>>, Pick<AgentOverrides, "settings" | "fallback" | "outputMode"> {
  name: string;
  /** What a parent's model reads about it. */
  description?: string;
  /** For the built-in roles, and for members and roles that have `model: inherit`. */
  model: Model | typeof inherit;
  /** The planner chooses among them by key and `description`. */
  members: Record<Name, Runnable>;
  /** The shape of the answer, which is text without one. */
  output?: Schema<Output>;
  /** Background that every role and member is given. */
  knowledge?: string;
  /** The most rounds of tasks. Defaults to 20. */
  maxIterations?: number;
  /** The most tasks that run at once. Unlimited by default. */
  concurrency?: number;
  /** Lists the tasks that can be done now, and none when the work is over. `iteration` counts from 0. */
  supervisor?: TeamRole<{ iteration: number }, Plan>;
  /** Chooses the member for one task. `suggested` is the one that the supervisor named. */
  planner?: TeamRole<{ task: string; suggested: string | undefined }, { member: NoInfer<Name> }>;
  /** Writes the answer, when the supervisor has no more tasks or at `maxIterations`. */
  finalizer?: TeamRole<{ reachedLimit: boolean }, NoInfer<Output>>;
}

type Call<Method extends "generate" | "resume", Output> = Parameters<Runnable<Prompt>[Method]>[0] &
  Pick<Hooks<Output>, "onStepStart" | "onStepFinish"> & { model?: Model };

/** Members under a supervisor. It is called as a flow is, and a call may set another `model`. */
export interface Team<Output = string> extends Runnable<Prompt, Output> {
  readonly model: Model | typeof inherit;
  readonly store?: TeamConfig["store"];
  generate(call: Call<"generate", Output>): Promise<RunResult<Output>>;
  stream(call: Call<"generate", Output>): Promise<StreamResult<Output>>;
  resume(call: Call<"resume", Output>): Promise<RunResult<Output>>;
  resumeStream(call: Call<"resume", Output>): Promise<StreamResult<Output>>;
}

export type AnyTeamConfig = TeamConfig<unknown>;
