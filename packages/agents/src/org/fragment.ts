import type { z } from "zod";
import {
  type AgentOverrides,
  type AnyTool,
  err,
  type Model,
  type Runnable,
  type ToolContext,
  unwrap,
} from "../index.ts";

// Types that the entry does not export are aliases, which a user's declaration files can spell out.

type Base<Type extends string, Id extends string = string> = {
  readonly type: Type;
  readonly id: Id;
  /** The text around the splices. */
  readonly template: readonly string[];
  /** The splices, as they were written. */
  readonly references: readonly Splice[];
};

/** What a member may have of its own, in place of the organization's. */
export type MemberOptions = Pick<AgentOverrides, "fallback" | "settings"> & {
  model?: Model;
  maxSteps?: number;
  /** What colleagues read about it. Defaults to the first paragraph of its text. */
  description?: string;
};

/** An agent in an organization. */
export interface Member extends Base<"member"> {
  readonly options: MemberOptions;
}

/** A tool, described by its text. */
export interface Action<Input = never, Output = unknown> extends Base<"action"> {
  readonly execute: (input: Input, context: ToolContext) => Output | PromiseLike<Output>;
  readonly needsApproval: boolean | ((input: Input) => boolean | PromiseLike<boolean>) | undefined;
}

/** One field of an action's input or output. */
export type Field<
  Type extends "input" | "output",
  Id extends string = string,
  S = z.ZodType,
> = Base<Type, Id> & { readonly schema: S };

/** A file or a folder. Its id is its path. */
export type Place<Type extends "file" | "folder"> = Base<Type> & {
  readonly parent: Fragment | undefined;
};

/** A channel or a group chat. */
export type Channel = Base<"channel"> | Base<"groupChat">;
export type Group = Base<"group">;
export type Role = Base<"role">;
export type Toolkit = Base<"toolkit">;

/** A piece of an organization: text, with other pieces spliced in. */
export type Fragment =
  | Member
  | Group
  | Role
  | Toolkit
  | Action
  | Channel
  | Field<"input">
  | Field<"output">
  | Place<"file">
  | Place<"folder">;

/** Ordinary tools and agents, under the names that a model sees. */
export type Equipment = Readonly<Record<string, AnyTool | Runnable>>;

export type Resolved = Fragment | Equipment | string | number;

/**
 * What can go in `${…}`. A function gives a fragment that is defined further down. Its result is
 * checked at run time: TypeScript could not infer either fragment's type if it had to check it.
 */
export type Splice = Resolved | (() => void);

export type Tag<Made> = (template: TemplateStringsArray, ...references: Splice[]) => Made;

/** The tag that completes a fragment with its text. */
export function tag<Made extends Fragment>(head: Omit<Made, "template" | "references">): Tag<Made> {
  return (strings, ...references) => {
    if (!Array.isArray(strings?.raw))
      refuse(
        `The ${head.type} "${head.id}" needs its text as a template: ${head.type}("${head.id}")\`…\`.`,
      );
    // JavaScript gives no cooked text for a part with an escape that it does not know, such as C:\users.
    const template = strings.map((text, index) => text ?? strings.raw[index]);
    return Object.freeze({ ...head, template, references }) as unknown as Made;
  };
}

export function isFragment(value: unknown): value is Fragment {
  return Array.isArray(Object(value).template) && Array.isArray(Object(value).references);
}

/** Keeps the fragments of the given types. */
export function only<Type extends Fragment["type"]>(
  splices: Iterable<Resolved>,
  ...types: Type[]
): Extract<Fragment, { type: Type }>[] {
  return [...splices].filter(
    (each) => isFragment(each) && types.includes(each.type as Type),
  ) as never;
}

export function refuse(message: string): never {
  return unwrap(err("CONFIG_ERROR", message));
}
