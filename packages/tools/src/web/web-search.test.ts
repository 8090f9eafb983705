import { baidu, duckDuckGo, searxng } from "@funkai/tools";
import { expect, test } from "vitest";
import { project, site } from "../../test/support.ts";

// These pages are written for the tests, in the layouts that the back ends expect.
const duck = (href: string, more = "") => `<div class="result ${more}">
  <h2><a class="result__a" href="${href}">A <b>café</b></a></h2>
  <a class="result__snippet">Good\n coffee &amp; tea</a></div>`;
const DUCK =
  duck("https://ad.test/", "result--ad") +
  duck("/l/?uddg=https%3A%2F%2Fa.test%2F%3Fb%3D1&amp;rut=x") +
  duck("https://a.test/?b=1");
const BAIDU = `<div id="content_left"><div class="result c-container" mu="https://a.test/?b=1">
  <h3><a href="/link?url=x">A <em>café</em></a></h3><div class="c-abstract">Good coffee &amp; tea</div></div></div>`;
const SEARX = JSON.stringify({
  results: [{ title: "A café", url: "https://a.test/?b=1", content: "Good coffee & tea" }],
});

const BACKENDS = { duckDuckGo, baidu, searxng };

async function engine(name: keyof typeof BACKENDS, body: string, status = 200) {
  const asked: URL[] = [];
  const tools = await site(
    (request, response) => {
      asked.push(new URL(request.url!, "http://own.test"));
      response.writeHead(status, { "content-type": "text/html" }).end(body);
    },
    (url) => ({ web: { allowPrivate: false }, operations: { search: BACKENDS[name]({ url }) } }),
  );
  return { ...tools, asked };
}

test.each([
  ["duckDuckGo", DUCK, "/", "q"],
  ["baidu", BAIDU, "/", "wd"],
  ["searxng", SEARX, "/search", "q"],
] as const)("%s gives results, and the query stays text", async (name, body, path, parameter) => {
  const { ok, asked } = await engine(name, body);
  const query = "c++ & café #1 &format=x";
  expect(await ok("webSearch", { query })).toBe(
    "1. A café\nhttps://a.test/?b=1\nGood coffee & tea",
  );
  expect(asked.map((url) => [url.pathname, url.searchParams.get(parameter)])).toEqual([
    [path, query],
  ]);
});

test.each([
  ["duckDuckGo", '<div class="no-results">No results.</div>'],
  ["baidu", '<div class="nors"></div>'],
  ["searxng", '{"results":[]}'],
] as const)("%s can find nothing", async (name, body) => {
  expect(await (await engine(name, body)).ok("webSearch", { query: "x" })).toMatch(/^\[No results/);
});

test.each([
  ["duckDuckGo", '<form id="challenge-form"></form>', 200, "blocked this search"],
  ["duckDuckGo", "", 202, "blocked this search"],
  ["duckDuckGo", DUCK.replaceAll("result__a", "title"), 200, "a new layout"],
  ["duckDuckGo", "", 500, "HTTP 500"],
  ["baidu", '<div class="timeout-title"></div>', 200, "blocked this search"],
  ["baidu", "<p>Hello</p>", 200, "a new layout"],
  ["searxng", "", 403, "JSON format is off"],
  ["searxng", "<p>Hello</p>", 200, "JSON results"],
  ["searxng", '{"results":[],"unresponsive_engines":[["one","CAPTCHA"]]}', 200, "CAPTCHA"],
] as const)("%s: a blocked or changed page is an error (%#)", async (name, body, status, words) => {
  expect(await (await engine(name, body, status)).error("webSearch", { query: "x" })).toContain(
    words,
  );
});

test("a back end is any function, and `limit` holds whatever it gives", async () => {
  const search = async ({ query }: { query: string }) =>
    [1, 2, 3].map((n) => ({ title: query, url: `https://a.test/${n}` }));
  expect(
    await project({}, { operations: { search } }).ok("webSearch", { query: "x", limit: 2 }),
  ).toBe("1. x\nhttps://a.test/1\n\n2. x\nhttps://a.test/2");
});
