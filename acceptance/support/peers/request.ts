import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import { json } from "node:stream/consumers";
import { tableFromIPC } from "apache-arrow";
import { type CanonicalRow, canonicalRows } from "./canonical.js";

/** A failure that a peer reported. */
export class PeerError extends Error {
  override readonly name = "PeerError";
  /** Spark's error class, such as `DELTA_VIOLATE_CONSTRAINT_WITH_VALUES`, or the name of delta-rs's exception. */
  readonly errorClass: string;

  constructor(errorClass: string, message: string) {
    super(`${errorClass}: ${message}`);
    this.errorClass = errorClass;
  }
}

type Reply<Result> = { result: Result } | { error: { errorClass: string; message: string } };

/** Sends one request to the peer server. Unlike `fetch`, this waits for as long as the peer works. */
export async function askPeer<Result>(peer: "spark" | "delta-rs", action: string, args: object): Promise<Result> {
  const url = process.env.DELTA_PEER_SERVER;
  if (!url) throw new Error("No peer server. Run scripts/install-peers.sh, and use acceptance/vitest.config.ts.");
  const outgoing = request(url, { method: "POST", agent: false });
  outgoing.end(JSON.stringify({ peer, action, arguments: args }));
  const [response] = (await once(outgoing, "response")) as [IncomingMessage];
  const reply = (await json(response)) as Reply<Result>;
  if ("error" in reply) throw new PeerError(reply.error.errorClass, reply.error.message);
  return reply.result;
}

/** Decodes the rows in a reply. A statement without a result has none. */
export function rowsOfReply(ipc: string | null): CanonicalRow[] {
  return ipc === null ? [] : canonicalRows(tableFromIPC(Buffer.from(ipc, "base64")));
}
