import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { isDeltaError, messageOf } from "@delta-kernel/kernel";
import { errorAt, malformed } from "../errors.js";
import { peek, startsWith } from "./byte-stream.js";

/** Whether bytes begin as gzip does. */
export function isGzip(head: Uint8Array): boolean {
  return startsWith(head, "\x1f\x8b");
}

/** A stream's bytes, inflated if they are gzip, whatever the file is called. */
export async function* inflated(name: string, source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { head, all } = await peek(source, 2);
  if (!isGzip(head)) return yield* all;
  try {
    // The pipeline's error reaches us through the inflater.
    yield* pipeline(Readable.from(all, { objectMode: false }), createGunzip({ chunkSize: 2 ** 18 }), () => undefined);
  } catch (error) {
    if (isDeltaError(error)) throw error;
    throw errorAt(
      name,
      undefined,
      malformed(`the gzip data is damaged (${messageOf(error)})`, "Fetch or compress the file again."),
    );
  }
}
