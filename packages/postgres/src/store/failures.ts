const CHECK_ADDRESS = "Check the URL's host and port, and that the server is running.";
const CHECK_USER = "Check the URL's user and password.";
const TRUST_SERVER =
  "Add sslrootcert=<file> to the URL, with the certificate of the server's authority. Here sslmode=require checks certificates too.";

/** By Node's error code or PostgreSQL's SQLSTATE. */
const FIXES: Record<string, string> = {
  ECONNREFUSED: CHECK_ADDRESS,
  ENOTFOUND: CHECK_ADDRESS,
  EAI_AGAIN: CHECK_ADDRESS,
  ETIMEDOUT: CHECK_ADDRESS,
  DEPTH_ZERO_SELF_SIGNED_CERT: TRUST_SERVER,
  SELF_SIGNED_CERT_IN_CHAIN: TRUST_SERVER,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: TRUST_SERVER,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: TRUST_SERVER,
  ERR_TLS_CERT_ALTNAME_INVALID: "Use the host name that the server's certificate has.",
  ENOENT: "Check the paths in the URL's options.",
  "22P05": "Use a database whose encoding is UTF8.",
  "25006": "Use the URL of the primary server, and a user who may write.",
  "28000": "Check the URL's user, and add sslmode=verify-full if the server demands encryption.",
  "28P01": CHECK_USER,
  "3D000": "Create the database, or correct its name in the URL.",
  "42501":
    "The user needs CREATE on the database once, and then full use of the schemas funkai and funkai_jobs.",
  "53100": "Free some disk space on the server.",
  "53300": "Raise max_connections on the server, or lower `connections` on each store.",
};

/** The driver's own errors have no code, and go by their words. */
const DRIVER_FIXES: [RegExp, string][] = [
  [/does not support SSL/, "Turn TLS on in the server, or set sslmode=disable in the URL."],
  [/password/, CHECK_USER],
  [/connection|timeout/i, CHECK_ADDRESS],
];

/** Lost connections, a server that is starting or stopping, a clash of transactions, and a primary that stepped down. */
const PASSING = /^(E(?!RR_)[A-Z_]{4,}|08...|57P0[123]|53300|40001|40P01|25006|25P03)$/;

/** Whether the same statement may succeed in a moment. */
export function isPassing(error: unknown): boolean {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === undefined ? /connection|timeout/i.test(message) : PASSING.test(code);
}

/** An error that names the server, the cause and, where the cause has a known one, the fix. */
export function databaseError(address: string, cause: unknown): Error {
  const { message, code = "" } = cause as NodeJS.ErrnoException;
  const fix =
    FIXES[code] ??
    (code === "" ? DRIVER_FIXES.find(([words]) => words.test(message))?.[1] : undefined);
  const text = `Cannot use PostgreSQL at ${address}: ${message || code}`;
  return new Error(fix === undefined ? text : `${text}. ${fix}`, { cause });
}
