export const ROLES = ["system", "user", "assistant"] as const;
export type Role = (typeof ROLES)[number];

/** A message in the shape that the AI SDK takes. */
export type PromptMessage = { [R in Role]: { role: R; content: string } }[Role];
