export { action, input, output } from "./action.ts";
export { type Post, readChannel } from "./channel-log.ts";
export type { Action, Channel, Fragment, Member, Splice } from "./fragment.ts";
export { channel, file, folder, group, groupChat, member, role, toolkit } from "./fragments.ts";
export { org, type OrgConfig } from "./org.ts";
export { orgChart } from "./org-chart.ts";
