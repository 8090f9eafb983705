const CHECK_ADDRESS = "Check the URL's host and port, and that the server is running.";
const CHECK_USER = "Check the URL's user and password.";

/** By Node's error code or PostgreSQL's SQLSTATE. */
const FIXES: Record<string, string> = {
  ECONNREFUSED: CHECK_ADDRESS,
  ENOTFOUND: CHECK_ADDRESS,
  EAI_AGAIN: CHECK_ADDRESS,
  ETIMEDOUT: CHECK_ADDRESS,
  "28000": CHECK_USER,
  "28P01": CHECK_USER,
  "3D000": "Create the database, or correct its name in the URL.",
  "42501":
    "The user needs CREATE on the database once, and then full use of the schemas funkai and funkai_jobs.",
  "53100": "Free some disk space on the server.",
  "53300": "Raise max_connections on the server, or lower `connections` on each store.",
};

/** Lost connections, a server that is starting or stopping, a deadlock, and a primary that stepped down. */
const PASSING = /^(E[A-Z_]{4,}|08...|57P0[123]|53300|40P01|25006|25P03)$/;

/** Whether the same statement may succeed in a moment. */
export function isPassing(error: unknown): boolean {
  const { code, message } = error as NodeJS.ErrnoException;
  // The driver's own errors have no code.
  return code === undefined ? /connection|timeout/i.test(message) : PASSING.test(code);
}

/** An error that names the server, the cause and, where the cause has a known one, the fix. */
export function databaseError(address: string, cause: unknown): Error {
  const { message, code = "" } = cause as NodeJS.ErrnoException;
  const fix = FIXES[code] ?? (code === "" && isPassing(cause) ? CHECK_ADDRESS : undefined);
  const text = `Cannot use PostgreSQL at ${address}: ${message || code}`;
  return new Error(fix === undefined ? text : `${text}. ${fix}`, { cause });
}
