/** What programs need to find their tools and their locale. Keys and tokens go by too many names to list instead. */
const INHERITED =
  /^(?:PATH|HOME|USER|LOGNAME|SHELL|TMPDIR|TZ|LANG|LANGUAGE|LC_[A-Z]+|PATHEXT|SYSTEMROOT|COMSPEC|TEMP|TMP|USERPROFILE)$/i;

const NOBODY_WATCHES = { TERM: "dumb", NO_COLOR: "1", PAGER: "cat", GIT_TERMINAL_PROMPT: "0" };

export function commandEnv(own: Record<string, string | undefined> = {}): Record<string, string> {
  const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
  const all = Object.entries({ ...Object.fromEntries(inherited), ...NOBODY_WATCHES, ...own });
  return Object.fromEntries(
    all.filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
}
