import { memoryStore } from "@funkai/agents";
import {
  action,
  channel,
  file,
  folder,
  group,
  input,
  member,
  org,
  output,
  role,
  toolkit,
} from "@funkai/agents/org";
import { z } from "zod";
// Put a provider's model in its place, such as openai("gpt-4.1").
import { model } from "./scripted-model.ts";

const docs = folder("docs")`How we work.`;
const runbook = file(docs, "runbook.md")`The steps of a release.`;

const version = input("version")`Such as 1.2.0`;
const runTests = action(
  "run_tests",
)`Tests ${version}, giving the number of ${output("failures", z.number())}.`(() => ({
  failures: 0,
}));
const deploy = action("deploy")`Puts ${version} into production, giving its ${output("url")}.`(
  ({ version }) => ({ url: `https://app.example/${version}` }),
  { needsApproval: true },
);

const testing = toolkit("testing")`Use ${runTests} before you vouch for a version.`;
const operations = role("operations")`Follows ${runbook}, and uses ${deploy} once the tests pass.`;

const tester = member(
  "tester",
)`You check releases with ${testing}. Report trouble to ${() => lead}.`;
const operator = member("operator")`You work in ${operations}.`;
const engineers = group("engineers")`${tester} and ${operator}`;

export const releases = channel("releases")`Where ${engineers} agree on what ships.`;
export const lead = member("lead")`You lead ${engineers}, and start each release in ${releases}.`;

// With sqliteStore({ path }), a paused run and the channel outlive the process.
export const store = memoryStore();
export const company = org(lead, { name: "engineering", model, store });
