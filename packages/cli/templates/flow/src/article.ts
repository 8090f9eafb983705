import { agent, flowAgent, type Model, unwrap } from "@funkai/agents";
import { z } from "zod";

export function createArticleFlow(model: Model) {
  const planner = agent({
    name: "planner",
    model,
    system: "Give two or three headings for a short article on the topic.",
    output: z.object({ headings: z.array(z.string()) }),
  });
  const writer = agent({ name: "writer", model, system: "Write one paragraph for this section." });

  return flowAgent(
    {
      name: "article",
      input: z.object({ topic: z.string() }),
      output: z.object({ published: z.boolean(), sections: z.array(z.string()) }),
    },
    async ({ input: { topic }, $ }) => {
      const { headings } = unwrap(
        await $.agent({ id: "plan", agent: planner, input: topic }),
      ).output;

      const written = await $.map({
        id: "sections",
        input: headings,
        execute: async ({ item, $ }) => {
          const input = `${topic}: ${item}`;
          return unwrap(await $.agent({ id: "write", agent: writer, input })).output;
        },
      });
      const sections = unwrap(written);

      const question = `Publish these ${sections.length} sections?`;
      const published = unwrap(await $.ask({ id: "approve", question, schema: z.boolean() }));
      // Work with an effect belongs in a step, so that a resumed run does not repeat it.
      if (published) unwrap(await $.step({ id: "publish", execute: () => "Call your CMS here." }));
      return { published, sections };
    },
  );
}
