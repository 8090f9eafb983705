import {
  agent,
  type InputOf,
  type Model,
  type OutputOf,
  type Prompt,
  type Runnable,
  type ToolContext,
} from "@funkai/agents";
import { After, Before, ObjectAgent, Tool } from "@funkai/agents/objects";
import { expectTypeOf } from "vitest";
import { z } from "zod";

declare const model: Model;
const inputSchema = z.object({ title: z.string() });

class Librarian extends ObjectAgent {
  lent = 0;

  @Tool({ description: "Lends", inputSchema, needsApproval: ({ title }) => title === "Rare" })
  @Before((input, { self }) => {
    expectTypeOf(input).toEqualTypeOf<{ title: string }>();
    expectTypeOf(self.lent).toEqualTypeOf<number>();
  })
  @After((output, { input }) => {
    expectTypeOf(output).toEqualTypeOf<{ days: number }>();
    expectTypeOf(input).toEqualTypeOf<{ title: string }>();
  })
  async lend({ title }: { title: string }, _context: ToolContext<{ user: string }>) {
    return { days: title.length };
  }

  // @ts-expect-error The schema gives no `isbn`.
  @Tool({ description: "Finds", inputSchema })
  find({ isbn }: { isbn: number }) {
    return isbn;
  }

  @Tool({ description: "Shelves", inputSchema })
  // @ts-expect-error A hook must give the method the input that it takes.
  @Before(() => ({ title: 1 }))
  shelve({ title }: { title: string }) {
    return title;
  }
}

const librarian = new Librarian({ model });
expectTypeOf(librarian).toExtend<Runnable<Prompt, string>>();
agent({ name: "lead", model, agents: { librarian } });

const counted = await librarian.generate({ prompt: "Count", output: z.number() });
if (counted.ok) expectTypeOf(counted.output).toEqualTypeOf<number>();

class Grader extends ObjectAgent<{ title: string }, { grade: number }> {
  #scale = 10;

  constructor() {
    super({
      model,
      system: () => `Grade from 1 to ${this.#scale}.`,
      input: inputSchema,
      prompt: ({ input }) => input.title,
      output: z.object({ grade: z.number() }),
    });
  }
}
expectTypeOf<InputOf<Grader>>().toEqualTypeOf<{ title: string }>();
expectTypeOf<OutputOf<Grader>>().toEqualTypeOf<{ grade: number }>();

// @ts-expect-error A class whose output is not text must say so: `ObjectAgent<Input, Output>`.
void new Librarian({ model, output: z.number() });
