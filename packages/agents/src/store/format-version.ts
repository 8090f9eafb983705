/** The version of the snapshot, the log files and the database. */
export const FORMAT_VERSION = 1;

export function refuseNewerFormat(what: string, version: number): void {
  if (version <= FORMAT_VERSION) return;
  throw new Error(
    `${what} has format version ${version}, and this release reads version ${FORMAT_VERSION}. Upgrade @funkai/agents.`,
  );
}
