import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createPrompt } from "@funkai/prompts";
import { z } from "zod";
import type { Suite } from "../suite.ts";

interface LiquidCase {
  name: string;
  template: string;
  data: Record<string, unknown>;
  partials?: Record<string, string>;
  /** Any of these is right. */
  results: string[];
}

/** Cases from Golden Liquid by James Prior (MIT), rendered as a generated module renders. */
export const cases: Suite = async (dataFolder) => {
  const lines = (await readFile(join(dataFolder, "liquid-cases.jsonl"), "utf8")).trim().split("\n");
  return lines.map((line) => {
    const { name, template, data, partials, results }: LiquidCase = JSON.parse(line);
    const check = (): void => {
      const text = createPrompt({ name, template, partials, schema: z.looseObject({}) }).render(
        data,
      );
      assert.equal(text, results.includes(text) ? text : results[0]);
    };
    return { name, check };
  });
};
