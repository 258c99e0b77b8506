import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import type { FileSystem } from "@delta-kernel/kernel";

export interface SeenRequest {
  readonly method: string;
  readonly url: URL;
  readonly headers: IncomingMessage["headers"];
  readonly body: Buffer;
}

export interface Reply {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string | number>>;
  readonly body?: string | Uint8Array;
  /** Drops the connection after the body, whatever length the headers promised. */
  readonly cut?: boolean;
}

/** `drop` closes the connection without a reply, and `hang` never replies. */
export type Handler = (request: SeenRequest) => Reply | "drop" | "hang" | Promise<Reply | "drop" | "hang">;

export interface TestServer {
  readonly origin: string;
  readonly requests: SeenRequest[];
  close(): Promise<void>;
}

/** A web server on a free loopback port. */
export async function startServer(handler: Handler): Promise<TestServer> {
  const requests: SeenRequest[] = [];
  const server = createServer(async (message, response) => {
    const body = await buffer(message).catch(() => undefined);
    if (body === undefined) return;
    const request = {
      method: message.method ?? "",
      url: new URL(origin + message.url),
      headers: message.headers,
      body,
    };
    requests.push(request);
    send(response, await handler(request));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const close = async (): Promise<void> => {
    server.close().closeAllConnections();
    await once(server, "close");
  };
  return { origin, requests, close };
}

function send(response: ServerResponse, reply: Reply | "drop" | "hang"): void {
  if (reply === "hang") return;
  if (reply === "drop") {
    response.destroy();
    return;
  }
  const { status, headers, body = "", cut } = reply;
  response.writeHead(status, { "content-length": Buffer.byteLength(body), ...headers });
  if (cut) response.write(body, () => response.destroy());
  else response.end(body);
}

/** Serves the files below `root` as a static host does. */
export function serveFiles(
  fileSystem: FileSystem,
  root: string,
  { ignoreRange = false } = {},
): (request: SeenRequest) => Promise<Reply> {
  return async ({ method, url, headers }) => {
    const file = await fileSystem.stat(root + url.pathname.slice(1));
    if (file === undefined) return { status: 404 };
    const dated = { "last-modified": new Date(file.modificationTime).toUTCString() };
    if (method === "HEAD") return { status: 200, headers: { ...dated, "content-length": file.size } };
    const asked = ignoreRange ? null : /^bytes=(\d+)-(\d+)$/.exec(headers.range ?? "");
    if (asked === null) return { status: 200, headers: dated, body: await fileSystem.read(file.url) };
    const range = { start: Number(asked[1]), end: Math.min(Number(asked[2]) + 1, file.size) };
    if (range.start >= file.size) return { status: 416 };
    const contentRange = `bytes ${range.start}-${range.end - 1}/${file.size}`;
    return {
      status: 206,
      headers: { ...dated, "content-range": contentRange },
      body: await fileSystem.read(file.url, { range }),
    };
  };
}

/** Gives the replies in turn, and the last one from then on. */
export function inTurn(...replies: readonly (Reply | "drop" | "hang")[]): Handler {
  let next = 0;
  return () => replies[Math.min(next++, replies.length - 1)];
}
