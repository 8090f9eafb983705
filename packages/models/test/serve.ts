import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export interface Seen {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

/** A loopback server that lasts for one test and records its requests. */
export async function serve(answer: (response: ServerResponse, request: Seen) => void) {
  const requests: Seen[] = [];
  const server = createServer(async (incoming, response) => {
    const request = { path: incoming.url!, headers: incoming.headers, body: await text(incoming) };
    requests.push(request);
    answer(response, request);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}
