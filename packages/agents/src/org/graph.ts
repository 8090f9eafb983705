import { isPlainObject } from "es-toolkit";
import {
  type Fragment,
  isFragment,
  type Member,
  only,
  refuse,
  type Resolved,
  type Splice,
} from "./fragment.ts";

const resolved = new WeakMap<Fragment, Resolved[]>();

/** A fragment's splices, each function among them called once. */
export function splicesOf(fragment: Fragment): Resolved[] {
  let splices = resolved.get(fragment);
  if (splices === undefined) {
    splices = fragment.references.map((splice, index) =>
      resolve(splice, `Splice ${index + 1} of the ${fragment.type} "${fragment.id}"`),
    );
    resolved.set(fragment, splices);
  }
  return splices;
}

/** All that is spliced into `start`, and into the fragments on the way that pass `follows`. Each comes once. */
export function reach(start: Fragment, follows: (fragment: Fragment) => boolean): Resolved[] {
  const found = new Set<Resolved>([start]);
  for (const each of found) {
    if (!isFragment(each) || (each !== start && !follows(each))) continue;
    for (const splice of splicesOf(each)) found.add(splice);
    if ("parent" in each && each.parent !== undefined) found.add(each.parent);
  }
  return [...found].slice(1);
}

/** The members that a group or a channel names, through nested groups. */
export function membersOf(fragment: Fragment): Member[] {
  return only(
    reach(fragment, ({ type }) => type === "group"),
    "member",
  );
}

/** Every fragment of an organization, but for the fields, whose ids belong to their action. */
export function fragmentsOf(root: Fragment): Fragment[] {
  const byId = new Map<string, Fragment>();
  for (const each of [root, ...reach(root, () => true).filter(isFragment)]) {
    if (each.type === "input" || each.type === "output") continue;
    const other = byId.get(each.id);
    if (other !== undefined)
      refuse(
        `Two fragments have the id "${each.id}" (${other.type} and ${each.type}). Rename one, or splice the same one twice.`,
      );
    byId.set(each.id, each);
  }
  return [...byId.values()];
}

function resolve(splice: Splice, subject: string): Resolved {
  let value: unknown = splice;
  try {
    if (typeof splice === "function" && !isFragment(splice)) value = splice();
  } catch (error) {
    refuse(`${subject} is not ready: ${(error as Error).message}`);
  }
  const isEquipment = isPlainObject(value) && Object.values(value).every(isToolOrAgent);
  if (isFragment(value) || isEquipment || typeof value === "string" || typeof value === "number")
    return value as Resolved;
  return refuse(
    `${subject} must be a fragment, \`() => fragment\`, text, or tools in a record: \${{ read, grep }}.`,
  );
}

function isToolOrAgent(value: unknown): boolean {
  return "inputSchema" in Object(value) || "generate" in Object(value);
}
