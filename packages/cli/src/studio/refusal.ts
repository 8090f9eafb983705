import type { Result } from "@funkai/agents";

/** Ends a request with this status, and a message that the page shows. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** The fields of a result, unless it is a failure. */
export function must<Fields extends object>(result: Result<Fields>): Fields {
  if (result.ok) return result;
  const { code, message } = result.error;
  throw new Refusal(
    code.endsWith("_NOT_FOUND") ? 404 : code === "STORE_ERROR" ? 500 : 400,
    message,
  );
}
