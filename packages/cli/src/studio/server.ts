import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { Store } from "@funkai/agents";
import { createAnswerer, type Runners } from "./answers.ts";
import { createRoutes } from "./api.ts";
import { admit, SAFE_HEADERS } from "./guard.ts";
import { type File, readPage } from "./page.ts";
import { Refusal } from "./refusal.ts";

const HOST = "127.0.0.1";
const MAX_ANSWER_MB = 16;

export interface StudioOptions extends Runners {
  store: Store;
  /** What the page calls the store. */
  label: string;
  /** 0 takes any that is free. */
  port: number;
}

export interface Studio {
  /** The page's address, token included. */
  url: string;
  close(): Promise<void>;
}

export async function startStudio({
  store,
  label,
  port,
  ...runners
}: StudioOptions): Promise<Studio> {
  const token = randomBytes(24).toString("base64url");
  const files = readPage(token);
  const answerer = createAnswerer(store, runners);
  const routes = createRoutes(store, label, answerer);
  const reads = new Map(Object.entries(routes.reads).map(([name, read]) => [`/api/${name}`, read]));

  async function respond(request: IncomingMessage): Promise<File | undefined> {
    const url = URL.parse(request.url ?? "", `http://${HOST}`);
    admit(request.headers, url?.searchParams.get("token") ?? "", token);
    const { pathname, searchParams } = url as URL;
    const method = pathname === "/api/answer" ? "POST" : "GET";
    if (request.method !== method) throw new Refusal(405, `${pathname} takes only ${method}.`);
    if (method === "POST") return toFile(await routes.answer(await readBody(request)));

    const read = reads.get(pathname);
    if (read) return toFile(await read(parse(searchParams.get("query") ?? "{}")));
    if (files.has(pathname)) return files.get(pathname);
    throw new Refusal(404, `There is nothing at ${pathname}.`);
  }

  const server = createServer(async (request, response) => {
    let status = 200;
    const file = await respond(request).catch((error: Error): File => {
      status = error instanceof Refusal ? error.status : 500;
      return { type: "text/plain", body: error.message };
    });
    const type = file && { "content-type": `${file.type}; charset=utf-8` };
    response.writeHead(file ? status : 204, { ...SAFE_HEADERS, ...type }).end(file?.body);
  });
  await once(server.listen(port, HOST), "listening");

  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await answerer.stop();
    },
  };
}

async function readBody(request: IncomingMessage): Promise<unknown> {
  const { "content-type": type = "", "content-length": length } = request.headers;
  if (!type.startsWith("application/json")) throw new Refusal(415, "An answer is sent as JSON.");
  if (length === undefined) throw new Refusal(411, "An answer needs a Content-Length.");
  if (Number(length) > MAX_ANSWER_MB * 2 ** 20)
    throw new Refusal(413, `An answer may be at most ${MAX_ANSWER_MB} MB.`);
  return parse(await text(request));
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new Refusal(400, "The request is not valid JSON.");
  }
}

function toFile(reply: object | undefined): File | undefined {
  return reply && { type: "application/json", body: JSON.stringify(reply) };
}
