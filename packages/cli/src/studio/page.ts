import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, join } from "node:path";

const TYPES: Record<string, string> = {
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export interface File {
  type: string;
  body: string;
}

/** The prebuilt page, by URL path. Each of its files is asked for with the token. */
export function readPage(token: string): Map<string, File> {
  const folder = join(
    createRequire(import.meta.url).resolve("@funkai/cli/package.json"),
    "../dist/studio",
  );
  const names = readdirSync(folder).toSorted();
  const files = new Map<string, File>();
  for (const name of names) {
    const type = TYPES[extname(name)];
    if (type) files.set(`/${name}`, { type, body: readFileSync(join(folder, name), "utf8") });
  }
  const styles = names.filter((name) => extname(name) === ".css");
  const body = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>funkai studio</title>
<link rel="icon" href="icon.svg?token=${token}">
${styles.map((name) => `<link rel="stylesheet" href="${name}?token=${token}">`).join("\n")}
<script type="module" src="main.js?token=${token}"></script>
<body><noscript>The studio needs JavaScript.</noscript></body>
</html>
`;
  return files.set("/", { type: "text/html", body });
}
