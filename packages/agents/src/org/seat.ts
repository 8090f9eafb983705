import { memoize } from "es-toolkit";
import type { AnyTool, Runnable } from "../index.ts";
import { toTool } from "./action.ts";
import {
  type Channel,
  type Equipment,
  type Fragment,
  isFragment,
  type Member,
  only,
  refuse,
  type Resolved,
} from "./fragment.ts";
import { membersOf, reach } from "./graph.ts";
import { nameOf, textOf } from "./text.ts";

/** What the fragments give one member. */
export interface Seat {
  member: Member;
  system: string;
  tools: Record<string, AnyTool>;
  agents: Record<string, Runnable>;
  /** The members that it can message. */
  contacts: Member[];
  rooms: Room[];
}

/** A channel or a group chat, and who takes part. */
export interface Room {
  channel: Channel;
  members: Member[];
}

/** The tools through which members talk. No other tool may have these names. */
export const TALK = {
  message: "message_member",
  post: "post_to_channel",
  read: "read_channel",
} as const;

export function seatsOf(fragments: Fragment[]): Seat[] {
  const everyone = only(fragments, "member");
  const grantsOf = memoize((member: Member) =>
    reach(member, ({ type }) => type === "role" || type === "toolkit"),
  );
  const allRooms = only(fragments, "channel", "groupChat").map((channel) => {
    const joiners =
      channel.type === "channel" ? everyone.filter((each) => grantsOf(each).includes(channel)) : [];
    return { channel, members: [...new Set([...membersOf(channel), ...joiners])] };
  });

  return everyone.map((member) => {
    const grants = grantsOf(member);
    const named = new Set([...only(grants, "member"), ...only(grants, "group").flatMap(membersOf)]);
    const contacts = [...named].filter((other) => other !== member);
    const rooms = allRooms.filter(({ members }) => members.includes(member));
    const system = systemOf(member, grants, contacts, rooms);
    return { member, system, contacts, rooms, ...equip(member, grants) };
  });
}

function equip({ id }: Member, grants: Resolved[]): Pick<Seat, "tools" | "agents"> {
  const given = new Map<string, Equipment[string]>();
  const records = grants.filter(
    (each): each is Equipment => typeof each === "object" && !isFragment(each),
  );
  const actions = only(grants, "action").map((each) => [each.id, toTool(each)] as const);
  for (const [name, item] of [...actions, ...records.flatMap((each) => Object.entries(each))]) {
    if ((given.get(name) ?? item) !== item || Object.values<string>(TALK).includes(name))
      refuse(`The member "${id}" would have two tools called "${name}". Rename one.`);
    given.set(name, item);
  }
  const having = (isAgent: boolean): Record<string, never> =>
    Object.fromEntries([...given].filter(([, item]) => "generate" in item === isAgent)) as never;
  return { tools: having(false), agents: having(true) };
}

function systemOf(member: Member, grants: Resolved[], contacts: Member[], rooms: Room[]): string {
  const line = (fragment: Fragment, members?: Member[]): string =>
    `- ${nameOf(fragment)}${members ? ` (${members.map(nameOf).join(", ")})` : ""}: ${textOf(fragment)}`;
  const isOwn = ({ type }: Fragment): boolean =>
    ["role", "toolkit", "action", "input", "output", "file", "folder"].includes(type);
  const places = [member, ...rooms.map(({ channel }) => channel)].flatMap((start) =>
    only(reach(start, isOwn), "file", "folder"),
  );

  const sections: [heading: string, lines: string[]][] = [
    ...only(grants, "role", "toolkit").map((each): [string, string[]] => [
      `Your ${each.type}: ${each.id}`,
      [textOf(each)],
    ]),
    ["Files and folders", [...new Set(places)].map((each) => line(each))],
    ["Groups", only(grants, "group").map((each) => line(each, membersOf(each)))],
    [`Members that you can reach with ${TALK.message}`, contacts.map(introduce)],
    ["Your channels", rooms.map(({ channel, members }) => line(channel, members))],
  ];
  const filled = sections
    .filter(([, lines]) => lines.length > 0)
    .map(([heading, lines]) => [`## ${heading}`, ...lines].join("\n"));
  return [`Your id is ${nameOf(member)}.`, textOf(member), ...filled].join("\n\n");
}

function introduce(member: Member): string {
  const { description } = member.options;
  if (description !== undefined) return `- ${nameOf(member)}: ${description}`;
  return `- ${nameOf(member)}, who was told: ${JSON.stringify(textOf(member).split(/\n\s*\n/)[0])}`;
}
