import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { DeltaError, isDeltaError, messageOf, type Snapshot } from "@delta-kernel/kernel";
import { type Asset, loadPage } from "./page.js";
import { TableApi } from "./table-api.js";

export interface ExplorerServer {
  /** Its fragment holds the key to the table's files. */
  readonly link: string;
  /** Leads to `link` once. It is for a command line, which other users of the machine can read. */
  readonly singleUseLink: string;
  close(): void;
}

interface Reply extends Asset {
  readonly status: number;
  readonly location?: string;
}

/** The page can load and contact nothing but this server, and no other page can embed what it serves. */
const HEADERS = {
  "content-security-policy":
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
};

/** Serves the explorer and one table on the loopback address. */
export async function serveExplorer(
  snapshot: Snapshot,
  options: { readonly port?: number; readonly version?: number },
): Promise<ExplorerServer> {
  const site = new Site(await loadPage(), new TableApi(snapshot), options.version);
  const server = createServer(async (request, response) => {
    const hangUp = new AbortController();
    response.once("close", () => hangUp.abort());
    const { status, type, bytes, location } = await site.answer(request, hangUp.signal).catch(failureReply);
    response
      .writeHead(status, {
        ...HEADERS,
        "content-type": type,
        "content-length": bytes.length,
        ...(location && { location }),
      })
      .end(bytes);
  });
  const origin = `http://127.0.0.1:${await listen(server, options.port ?? 0)}`;
  return {
    link: origin + site.entrance,
    singleUseLink: origin + site.ticket,
    close: () => server.close().closeAllConnections(),
  };
}

class Site {
  readonly entrance: string;
  ticket: string | undefined = `/open/${newSecret()}`;
  readonly #key = newSecret();
  readonly #page: ReadonlyMap<string, Asset>;
  readonly #api: TableApi;

  constructor(page: ReadonlyMap<string, Asset>, api: TableApi, version: number | undefined) {
    this.#page = page;
    this.#api = api;
    this.entrance = `/#key=${this.#key}${version === undefined ? "" : `&version=${version}`}`;
  }

  async answer({ method, url = "", headers }: IncomingMessage, signal: AbortSignal): Promise<Reply> {
    // Any other name is a web site that has pointed its own at this machine. The port may be that of a tunnel.
    if (!/^(?:127\.0\.0\.1|localhost)(?::\d+)?$/.test(headers.host ?? "")) throw denied();
    if (method !== "GET")
      throw new DeltaError("READ_ONLY_STORE", "The explorer only reads.", "Change the table with deltactl.");
    const [path, query] = url.split(/\?(.*)/s);
    const asset = this.#page.get(path);
    if (asset !== undefined) return { status: 200, ...asset };
    if (path === this.ticket) {
      this.ticket = undefined;
      return { ...jsonReply(303, null), location: this.entrance };
    }
    if (!path.startsWith("/table/") || !isSame(headers.authorization ?? "", `Bearer ${this.#key}`)) throw denied();
    const result = await this.#api.answer(path.slice("/table/".length), new URLSearchParams(query), signal);
    return result instanceof Uint8Array
      ? { status: 200, type: "application/octet-stream", bytes: result }
      : jsonReply(200, result);
  }
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
    return (server.address() as AddressInfo).port;
  } catch (cause) {
    throw new DeltaError(
      "INVALID_ARGUMENT",
      `Port ${port} cannot be used: ${messageOf(cause)}`,
      "Choose another, or leave --port out.",
      { cause },
    );
  }
}

function denied(): DeltaError {
  return new DeltaError(
    "ACCESS_DENIED",
    "This page does not have the key to the table.",
    "Open the link that deltactl explore printed.",
  );
}

function failureReply(error: unknown): Reply {
  if (!isDeltaError(error))
    return jsonReply(500, { code: "STORAGE_FAILED", problem: messageOf(error), remedy: "Try again." });
  const statuses: Partial<Record<string, number>> = {
    INVALID_ARGUMENT: 400,
    ACCESS_DENIED: 403,
    LOCATION_NOT_ALLOWED: 403,
    FILE_NOT_FOUND: 404,
    READ_ONLY_STORE: 405,
  };
  const { code, problem, remedy } = error;
  return jsonReply(statuses[code] ?? 502, { code, problem, remedy });
}

function jsonReply(status: number, value: unknown): Reply {
  return { status, type: "application/json", bytes: Buffer.from(JSON.stringify(value)) };
}

function newSecret(): string {
  return randomBytes(24).toString("base64url");
}

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
