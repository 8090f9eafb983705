import type { FlowStepHooks } from "../run/hooks.ts";
import type { Logger } from "../run/logger.ts";
import type { AcceptedOr, ParsedOr, Schema } from "../run/schema.ts";
import type {
  CallOptions,
  Prompt,
  Request,
  ResumeOptions,
  RunConfig,
  Runnable,
  RunResult,
  StreamResult,
} from "../runnable/runnable.ts";
import type { StepContext } from "./operations.ts";

/** The settings of a flow that a call can override. A call's hooks run after the flow's own. */
export interface FlowOverrides<Input = unknown, Output = unknown>
  extends RunConfig<Input, Output>, FlowStepHooks {}

/** What `flowAgent` takes. */
export interface FlowConfig<
  In extends Schema | undefined = undefined,
  Out extends Schema | undefined = undefined,
  Agents extends Record<string, Runnable> = {},
> extends FlowOverrides<NoInfer<ParsedOr<In, Prompt>>, NoInfer<ParsedOr<Out, string>>> {
  name: string;
  /** What a parent's model reads about it. */
  description?: string;
  /** Without one, the flow takes a `prompt` or `messages`, as a plain agent does. */
  input?: In;
  /** Without one, the handler returns nothing, and the output is the text that its agents gave. */
  output?: Out;
  /** Handed to the handler, so that `evolve` can swap them. */
  agents?: Agents;
}

/** What a flow's handler is given. */
export interface FlowContext<Input, Agents = {}, Custom = {}> extends StepContext<Custom> {
  input: Input;
  log: Logger;
  agents: Agents;
  /** The call's `context`. */
  context: unknown;
}

export type FlowHandler<Input, Returned, Agents, Custom> = (
  context: FlowContext<Input, Agents, Custom>,
) => Returned | PromiseLike<Returned>;

/** A flow: code that arranges agents and steps, and is run as an agent is. */
export interface FlowAgent<
  Input = never,
  Output = unknown,
  Inside extends FlowTypes = FlowTypes,
> extends Runnable<Input, Output> {
  generate(
    call: Request<Input> & CallOptions & FlowOverrides<Inside["input"], Output>,
  ): Promise<RunResult<Output>>;
  stream(
    call: Request<Input> & CallOptions & FlowOverrides<Inside["input"], Output>,
  ): Promise<StreamResult<Output>>;
  resume(call: ResumeOptions & FlowOverrides<Inside["input"], Output>): Promise<RunResult<Output>>;
  resumeStream(
    call: ResumeOptions & FlowOverrides<Inside["input"], Output>,
  ): Promise<StreamResult<Output>>;
  /** These two only carry types. They are not there at run time. */
  "~overrides"?(overrides: FlowOverrides<Inside["input"], Output>): void;
  readonly "~inside"?: Inside;
}

/** The types that a flow's handler works with. */
export interface FlowTypes {
  input: unknown;
  returned: unknown;
  agents: unknown;
  custom: unknown;
}

/** `flowAgent`, or an engine's version of it. */
export type FlowFactory<Custom = {}> = <
  In extends Schema | undefined = undefined,
  Out extends Schema | undefined = undefined,
  Agents extends Record<string, Runnable> = {},
>(
  config: FlowConfig<In, Out, Agents>,
  handler: NoInfer<FlowHandler<ParsedOr<In, Prompt>, AcceptedOr<Out, void>, Agents, Custom>>,
) => NoInfer<
  FlowAgent<
    AcceptedOr<In, Prompt>,
    ParsedOr<Out, string>,
    { input: ParsedOr<In, Prompt>; returned: AcceptedOr<Out, void>; agents: Agents; custom: Custom }
  >
>;
