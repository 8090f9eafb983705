/** What all prompts have in common, whatever their variables. */
interface SomePrompt {
  readonly name: string;
  readonly group: string | undefined;
  readonly render: (variables: never) => string;
}

/** Prompts by name, in groups to any depth. */
export interface PromptTree {
  readonly [key: string]: SomePrompt | PromptTree;
}

/** A tree of prompts that is read-only at every level. */
export type PromptRegistry<Tree> = {
  readonly [Key in keyof Tree]: Tree[Key] extends SomePrompt
    ? Tree[Key]
    : PromptRegistry<Tree[Key]>;
};

/** Copies each prompt of a record or a list, with `group` set to `name`. */
export function createPromptGroup<
  Prompts extends Readonly<Record<string, SomePrompt>> | readonly SomePrompt[],
>(name: string, prompts: Prompts): Prompts {
  const tag = (prompt: SomePrompt): SomePrompt => ({ ...prompt, group: name });
  const copies = Array.isArray(prompts)
    ? prompts.map(tag)
    : Object.fromEntries(Object.entries(prompts).map(([key, prompt]) => [key, tag(prompt)]));
  return copies as Prompts;
}

/** Freezes the groups and prompts of a tree. Schemas stay as they are, since Zod writes to them. */
export function createPromptRegistry<Tree extends PromptTree>(tree: Tree): PromptRegistry<Tree> {
  freeze(tree);
  return tree as PromptRegistry<Tree>;
}

function freeze(node: SomePrompt | PromptTree): void {
  Object.freeze(node);
  if (typeof node.render !== "function") Object.values(node as PromptTree).forEach(freeze);
}
