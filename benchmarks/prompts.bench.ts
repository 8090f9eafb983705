import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createPrompt } from "@funkai/prompts";
import { Liquid } from "liquidjs";
import { z } from "zod";
import { measure, report, type Work } from "./measure.ts";

const TRIAGE = `You are a support engineer for {{ product }}.
Write a {{ level }} reply to {{ customer.name }}, who has {{ customer.seats }} seats.
{% if tone %}Sound {{ tone }}.{% endif %}
{% for label in labels %}- {{ label | upcase }}
{% endfor %}`;

const variables = {
  product: "Acme",
  level: "brief",
  tone: "calm",
  labels: ["billing", "refund", "urgent", "enterprise", "renewal"],
  customer: { name: "Globex", seats: 120 },
};

const triageSchema = z.object({
  product: z.string(),
  level: z.literal(["brief", "full"]).default("brief"),
  tone: z.string().optional(),
  labels: z.array(z.string()),
  customer: z.object({ name: z.string(), seats: z.int() }),
});

await compareRender("one line", "Say hello to {{ product }}.", z.object({ product: z.string() }));
await compareRender("a typical prompt", TRIAGE, triageSchema);
await compareRender(
  "with a partial",
  `{% render 'intro', product: product %}\n${TRIAGE}`,
  triageSchema,
);
await compareGenerate();

/** `render` also validates its variables and keeps to the limits; plain liquidjs does neither. */
async function compareRender(label: string, template: string, schema: z.ZodObject): Promise<void> {
  const partials = { intro: "<intro>{{ product }}</intro>" };
  const prompt = createPrompt({ name: "bench", template, schema, partials });
  const liquid = new Liquid({ templates: partials, cache: true });
  const parsed = liquid.parse(template);
  const expected = liquid.renderSync(parsed, variables);
  // In batches, since one render takes less time than the harness spends around a call.
  const batch =
    (render: () => string): Work =>
    () => {
      for (let count = 1; count < 100; count++) render();
      assert.equal(render(), expected);
    };
  const { funkai, liquidjs } = await measure(
    {
      funkai: batch(() => prompt.render(variables)),
      liquidjs: batch(() => liquid.renderSync(parsed, variables)),
    },
    { warmUpMs: 500, roundMs: 100 },
  );
  report(
    `render, ${label} (${(funkai / 100).toFixed(1)} µs), to pre-parsed liquidjs`,
    funkai / liquidjs,
    { atMost: 1.3 },
  );
}

/** The whole command as a user runs it: a new process and an empty output folder. */
async function compareGenerate(): Promise<void> {
  const root = mkdtempSync(join(tmpdir(), "funkai-bench-"));
  try {
    const { small, large } = await measure(
      { small: generate(root, 200), large: generate(root, 2000) },
      { warmUpMs: 0, rounds: 5, roundMs: 0, clock: "wall" },
    );
    const [few, many] = [small, large].map((micros) => `${Math.round(micros / 1000)} ms`);
    report(`generate, 2,000 prompts (${many}) to 200 (${few})`, large / small, { atMost: 10 });
  } finally {
    rmSync(root, { recursive: true });
  }
}

function generate(root: string, count: number): Work {
  const cwd = join(root, String(count));
  mkdirSync(cwd);
  for (let index = 0; index < count; index++) {
    const frontmatter = `group: team-${index % 20}
schema:
  product: string
  level: { enum: [brief, full], default: brief }
  tone: { required: false, description: How the reply should sound }
  labels: string[]
  customer: { type: object, properties: { name: string, seats: integer } }`;
    const identity = "{% render 'identity', role: 'an engineer', desc: product %}";
    writeFileSync(
      join(cwd, `prompt-${index}.prompt`),
      `---\n${frontmatter}\n---\n${identity}\n${TRIAGE}\n`,
    );
  }
  const bin = join(import.meta.dirname, "../packages/cli/bin/prompts.js");
  let run = 0;
  return () => {
    const out = join(root, `out-${count}-${run++}`);
    execFileSync(process.execPath, [bin, "generate", "--out", out], { cwd });
    assert.equal(readdirSync(join(out, "team-0")).length, count / 20);
  };
}
