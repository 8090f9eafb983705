export type { Team, TeamConfig, TeamProgress, TeamRole, TeamWork } from "./config.ts";
export { inherit } from "./inherit.ts";
export { assistant, user } from "./messages.ts";
export { team } from "./team.ts";
export { teamState, type TeamState } from "./team-state.ts";
