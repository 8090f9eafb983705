import {
  type Channel,
  type Group,
  isFragment,
  type Member,
  type MemberOptions,
  type Place,
  refuse,
  type Role,
  type Tag,
  tag,
  type Toolkit,
} from "./fragment.ts";

/** An id that can follow `@` or `#` in a sentence. */
export const HANDLE: RegExp = /[\p{L}\p{M}\p{N}_]+(?:-[\p{L}\p{M}\p{N}_]+)*/u;

/** An agent. It gains what is spliced in: tools, roles, members to message and channels to join. */
export function member(id: string, options: MemberOptions = {}): Tag<Member> {
  return tag({ type: "member", id: handle("member", id), options });
}

/** Text, and all that is spliced into it, for the members that have the role. */
export function role(id: string): Tag<Role> {
  return tag({ type: "role", id: named("role", id) });
}

/** Actions and ordinary tools, with text on how to use them. */
export function toolkit(id: string): Tag<Toolkit> {
  return tag({ type: "toolkit", id: named("toolkit", id) });
}

/** Members and other groups, under one name. */
export function group(id: string): Tag<Group> {
  return tag({ type: "group", id: handle("group", id) });
}

/** A shared log for the members that it names, and for any member that names it. */
export function channel(id: string): Tag<Channel> {
  return tag({ type: "channel", id: handle("channel", id) });
}

/** A shared log for the members that it names, and nobody else. */
export function groupChat(id: string): Tag<Channel> {
  return tag({ type: "groupChat", id: handle("groupChat", id) });
}

type Path = [name: string] | [parent: Place<"folder">, name: string];

/** Names and describes a folder. It gives no access to it: tools do that. */
export function folder(...path: Path): Tag<Place<"folder">> {
  return tag({ type: "folder", ...locate("folder", path) });
}

/** Names and describes a file. It gives no access to it: tools do that. */
export function file(...path: Path): Tag<Place<"file">> {
  return tag({ type: "file", ...locate("file", path) });
}

function locate(type: string, path: Path): Pick<Place<"file">, "id" | "parent"> {
  const [parent, given] = path.length === 2 ? path : [undefined, path[0]];
  const name = named(type, given).replace(/(?<=.)\/+$/, "");
  if (path.length !== 2) return { id: name, parent };
  if (!isFragment(parent) || parent.type !== "folder")
    refuse(`The ${type} "${name}" must be in a folder: folder("docs")\`…\`.`);
  return { id: `${parent.id.replace(/\/$/, "")}/${name}`, parent };
}

export function named(type: string, id: string): string {
  return typeof id === "string" && id.trim() !== ""
    ? id
    : refuse(`Every ${type} needs an id, as a string.`);
}

function handle(type: string, id: string): string {
  if (HANDLE.exec(named(type, id))?.[0] === id) return id;
  return refuse(
    `"${id}" is no id for a ${type}, since it could not be mentioned. Use letters, digits, _ and -.`,
  );
}
