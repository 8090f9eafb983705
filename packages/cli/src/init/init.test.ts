import { expect, test } from "vitest";
import { funkai, project, read, tree } from "../../test/project.ts";
import { funkaiInTerminal } from "../../test/terminal.ts";

test("fills a new folder, and names the package after it", async () => {
  project({});
  const { code, stdout } = await funkai("init", "work/Café Bot", "--template", "flow");
  expect([code, stdout]).toEqual([0, expect.stringContaining("cd 'work/Café Bot'\n  npm install")]);
  expect(JSON.parse(read("work/Café Bot/package.json")).name).toBe("cafe-bot");
});

test("takes the working folder when that holds only a repository", async () => {
  project({ ".git/HEAD": "" });
  expect((await funkai("init")).stdout).not.toContain("cd ");
  expect(read("funkai.config.ts")).toContain("createAssistant");
});

test.each([
  [["taken"], 1, /^error: .*taken is not empty: it holds \.env\..*\n$/],
  [["taken/.env"], 1, /^error: .* is a file\..*\n$/],
  [["new", "--template", "swarm"], 2, /agent, flow, team, org/],
])("refuses %j and writes nothing", async (args, code, message) => {
  project({ "taken/.env": "KEY=1" });
  expect(await funkai("init", ...args)).toEqual({
    code,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(tree()).toEqual({ "taken/.env": "KEY=1" });
});

test("asks for the template on a terminal", async () => {
  project({});
  const terminal = funkaiInTerminal(["init"]);
  await terminal.shows("What do you want to start from?");
  terminal.press("\u001B[B\r");
  expect((await terminal.ended()).code).toBe(0);
  expect(read("funkai.config.ts")).toContain("createArticleFlow");
});
