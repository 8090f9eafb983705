import { action, channel, member, org } from "@funkai/agents/org";
import { pricing, scripted } from "../team/scripts.ts";

export const sending = (to: string, message: string) => ({
  toolName: "message_member",
  input: { to, message },
});
export const posting = (text: string, channel = "general") => ({
  toolName: "post_to_channel",
  input: { channel, text },
});
export const reading = (before: number | null = null) => ({
  toolName: "read_channel",
  input: { channel: "general", before },
});

export const general = channel("general")`For all.`;

/**
 * The lead messages ana, mentions bob, whose action needs approval, and then messages ana again and
 * reads the channel. Nine model calls in all.
 */
export function create() {
  const effects: string[] = [];
  const deploy = action("deploy")`Deploys.`(() => effects.push("deploy"), { needsApproval: true });
  const ana = member("ana")`You count.`;
  const bob = member("bob")`You ${deploy}, and watch ${general}.`;
  const lead = member("lead")`You lead ${ana} and ${bob} in ${general}.`;

  const model = scripted(({ system, results, call }) => {
    if (system.startsWith("Your id is @ana")) return `${call.prompt.length - 1} messages`;
    if (system.startsWith("Your id is @bob"))
      return results.length > 0 ? "Live" : { toolCalls: [{ toolName: "deploy" }] };
    const next = [sending("ana", "One"), posting("@bob ship it"), sending("ana", "Two"), reading()][
      results.length
    ];
    if (next !== undefined) return { toolCalls: [next] };
    const { posts } = results[3] as { posts: { text: string }[] };
    return [results[2], ...posts.map(({ text }) => text)].join(" / ");
  });
  return { runnable: org(lead, { model, pricing }), effects, calls: () => model.calls.length };
}
