import { isIP } from "node:net";
import { codeOf } from "../operations/error-code.ts";
import type { Operations } from "../operations/operations.ts";
import type { WebOptions } from "../options.ts";

/** Gives the addresses to connect to, or throws if any of the host's is private and not allowed. */
export async function checkedAddresses(
  url: URL,
  resolve: Operations["resolve"],
  allowPrivate: WebOptions["allowPrivate"],
): Promise<string[]> {
  // `URL` has already turned forms such as 0x7f.1 and 2130706433 into the usual one.
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const addresses = isIP(host) ? [host] : await lookUp(host, resolve);
  if (isAllowed(url, allowPrivate)) return addresses;
  for (const address of addresses) {
    if (!(await isPublic(address)))
      throw new Error(
        `${url.host} is a private or reserved address. Only public hosts can be fetched.`,
      );
  }
  return addresses;
}

/** Throws on an entry that could never match. */
export function checkAllowed(allowPrivate: WebOptions["allowPrivate"] = false): void {
  if (typeof allowPrivate === "boolean") return;
  const isHost = (entry: string): boolean =>
    !/[/*@]/.test(entry) && URL.canParse(`http://${entry}`);
  if (Array.isArray(allowPrivate) && allowPrivate.every(isHost)) return;
  throw new TypeError(
    `\`web.allowPrivate\` takes true or a list of hosts, such as ["localhost:3000", "[::1]"], not ${JSON.stringify(allowPrivate)}.`,
  );
}

function isAllowed(url: URL, allowPrivate: WebOptions["allowPrivate"] = false): boolean {
  if (typeof allowPrivate === "boolean") return allowPrivate;
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  const names = [url.hostname, `${url.hostname}:${port}`];
  return allowPrivate.some((entry) => names.includes(entry.toLowerCase()));
}

async function lookUp(host: string, resolve: Operations["resolve"]): Promise<string[]> {
  try {
    const addresses = await resolve(host);
    if (addresses.length > 0) return addresses;
  } catch (cause) {
    if (codeOf(cause) !== "ENOTFOUND")
      throw new Error(`The host ${host} could not be looked up: ${(cause as Error).message}`, {
        cause,
      });
  }
  throw new Error(`There is no host called ${host}. Check the URL.`);
}

async function isPublic(text: string): Promise<boolean> {
  const { default: ipaddr } = await import("ipaddr.js");
  if (!isIP(text) || !ipaddr.isValid(text)) return false;
  // `process` gives an IPv4-mapped address as the IPv4 address that it stands for.
  const address = ipaddr.process(text);
  if (address.kind() === "ipv4") return address.range() === "unicast";
  // On a network with only IPv6, every IPv4 host appears under the NAT64 prefix.
  if (address.match(ipaddr.parseCIDR("64:ff9b::/96")))
    return ipaddr.fromByteArray(address.toByteArray().slice(12)).range() === "unicast";
  return address.range() === "unicast" && address.match(ipaddr.parseCIDR("2000::/3"));
}
