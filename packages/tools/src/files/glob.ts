import { posix } from "node:path";
import picomatch from "picomatch";

/**
 * Tests paths from a searched folder, whose own name from the root is `folder`. A glob with no
 * slash is tested on the last part alone; one with a slash may start at either folder.
 */
export function globMatcher(glob: string, folder: string): (path: string) => boolean {
  const isNegated = /^![^(]/.test(glob);
  const pattern = (isNegated ? glob.slice(1) : glob).replace(/(?<=.)\/$/, "");
  if (pattern.startsWith("/") || pattern.split("/").includes(".."))
    throw new Error(
      `The glob "${glob}" must be relative, with no "..". Give the folder as \`path\`.`,
    );
  const matches = picomatch(pattern, { dot: true });
  return (path) => {
    const forms = pattern.includes("/") ? [path, posix.join(folder, path)] : [posix.basename(path)];
    return forms.some((form) => matches(form) || matches(form.normalize())) !== isNegated;
  };
}
