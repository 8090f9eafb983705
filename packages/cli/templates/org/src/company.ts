import type { Model } from "@funkai/agents";
import { action, channel, group, input, member, org, output, role } from "@funkai/agents/org";

// Each text becomes a prompt, and whatever is spliced into it is wired up.
const deploy = action(
  "deploy",
)`Ships ${input("version")`Such as 1.2.0`}, giving a ${output("status")}.`(
  // Call your release pipeline here.
  ({ version }) => ({ status: `${version} is live.` }),
  { needsApproval: true },
);
const operations = role("operations")`Uses ${deploy} when a release is agreed.`;

const reviewer = member("reviewer")`You say what could go wrong in a release.`;
const operator = member("operator")`You work in ${operations}.`;
const engineers = group("engineers")`${reviewer} and ${operator}`;

const releases = channel("releases")`Where ${engineers} agree on what ships.`;
const lead = member(
  "lead",
)`You lead ${engineers}. Mention them in ${releases} to get a release out.`;

export function createCompany(model: Model) {
  return org(lead, { name: "company", model });
}
