/** The code of one of Node's errors, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

export function codedError(code: string, message: string): Error {
  return Object.assign(new Error(message), { code });
}

/** For `catch`: gives `undefined` for errors with these codes, and throws the rest on. */
export function ignoring(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!codes.includes(codeOf(error) ?? "")) throw error;
  };
}
