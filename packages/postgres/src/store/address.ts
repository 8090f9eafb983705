const FORM =
  "Write it as postgres://user:password@host:5432/database, and percent-encode any / ? # @ or % in the password.";

/** Where a URL points, without its credentials. Throws on a malformed one, and never repeats it. */
export function addressOf(url: string): string {
  // A URL that names a socket in its query may have a user and no host.
  const parsed = /^postgres(ql)?:\/\//i.test(url) && URL.parse(url.replace("@/", "@socket/"));
  // A password with a raw / ? or # in it ends the host early, and its parts pose as host and path.
  const isSound =
    parsed &&
    !`${parsed.pathname}${parsed.hash}`.includes("@") &&
    !(parsed.username === "" && /^[^=]*@|@[^&]*\//.test(parsed.search));
  if (!isSound) throw new Error(`The PostgreSQL URL is malformed. ${FORM}`);
  return `${parsed.searchParams.get("host") ?? parsed.host}${parsed.pathname}`;
}
