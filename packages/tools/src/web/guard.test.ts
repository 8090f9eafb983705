import type { Operations, ToolsOptions } from "@funkai/tools";
import { expect, test, vi } from "vitest";
import { never, project } from "../../test/support.ts";

const PUBLIC = "100.0.0.1";

/** The resolver and the transport are plain functions with no socket, so nothing can be sent. */
function guarded(hosts: Record<string, string[]>, web: ToolsOptions["web"] = {}) {
  const resolve = vi.fn(async (host: string) => hosts[host] ?? []);
  const fetch = vi.fn<Operations["fetch"]>(async (url) => {
    const location = new URL(url).searchParams.get("to");
    return location
      ? new Response(null, { status: 302, headers: { location } })
      : new Response("page");
  });
  return { ...project({}, { web, operations: { resolve, fetch } }), resolve, fetch };
}

const PRIVATE = `0.0.0.0 127.0.0.1 127.9.9.9 10.0.0.1 172.31.0.1 192.168.0.1 169.254.7.7 100.64.0.1
  198.18.0.1 192.0.2.1 224.0.0.1 255.255.255.255 :: ::1 fe80::1 fd00::1 fec0::1 ff02::1 2001:db8::1
  2001::1 ::ffff:127.0.0.1 ::ffff:a00:1 ::7f00:1 ::ffff:0:a00:1 64:ff9b::a00:1 2002:a00:1::`.split(
  /\s+/,
);

test.each(PRIVATE)(
  "%s is refused as a host, behind a name and after a redirect",
  async (address) => {
    const { error, fetch } = guarded({ "a.test": [PUBLIC], "mixed.test": [PUBLIC, address] });
    const url = `http://${address.includes(":") ? `[${address}]` : address}/`;
    const redirect = `http://a.test/?to=${encodeURIComponent(url)}`;
    for (const each of [url, "http://mixed.test/", redirect])
      expect(await error("webFetch", { url: each })).toContain("private or reserved");
    expect(fetch.mock.calls.map(([sent]) => sent)).toEqual([redirect]);
  },
);

test.each([
  ...["2130706433", "0x7f.1", "0177.0.0.1", "127.1", "①②⑦.0.0.1", "odd.test", "zone.test"].map(
    (host) => [`http://${host}/`, "private or reserved"],
  ),
  ["http://a.test@10.0.0.1/", "user name"],
  ["file:///no/such/file", "not a whole http"],
  ["a.test/page", "not a whole http"],
  ["http://none.test/", "no host called none.test"],
])("%s is refused", async (url, words) => {
  const { error, fetch } = guarded({ "odd.test": ["no address"], "zone.test": ["fe80::1%eth0"] });
  expect(await error("webFetch", { url })).toContain(words);
  expect(fetch).not.toHaveBeenCalled();
});

test.each([PUBLIC, "172.32.0.1", "2a00::1", `::ffff:${PUBLIC}`, "64:ff9b::6400:1"])(
  "%s passes, is looked up once, and is what the transport is told to use",
  async (address) => {
    const { ok, resolve, fetch } = guarded({ "a.test": [address] });
    expect(await ok("webFetch", { url: "https://a.test/" })).toBe("page");
    expect(resolve).toHaveBeenCalledOnce();
    expect(fetch.mock.calls[0]![1]).toMatchObject({ addresses: [address], redirect: "manual" });
  },
);

test("a name that turns private between two hops is refused", async () => {
  const { error, resolve, fetch } = guarded({ "a.test": ["10.0.0.1"] });
  resolve.mockResolvedValueOnce([PUBLIC]);
  expect(await error("webFetch", { url: "http://a.test/?to=/next" })).toContain("private");
  expect(fetch).toHaveBeenCalledOnce();
});

test("allowPrivate opens the hosts that it names, and no others", async () => {
  const hosts = { "wiki.test": ["10.0.0.1"], "db.test": ["10.0.0.1"] };
  const { ok, error } = guarded(hosts, { allowPrivate: ["Wiki.test:80", "[fd00::1]"] });
  for (const url of ["http://wiki.test/", "http://[fd00::1]:9/"]) await ok("webFetch", { url });
  for (const url of ["http://wiki.test:81/", "http://db.test/", "http://wiki.test/?to=//db.test"])
    expect(await error("webFetch", { url })).toContain("private");
});

test("the time limit covers a look-up that never ends", async () => {
  const { error, resolve } = guarded({}, { timeout: 50 });
  resolve.mockImplementation(never);
  expect(await error("webFetch", { url: "http://a.test/" })).toContain(
    "no whole answer in 0.05 seconds",
  );
});
