import type { FileContent } from "../engine/file-system.js";
import { concatBytes } from "../text/utf8.js";

/** The chunks of `content`. An abort is noticed before each chunk and after the last. */
export async function* chunksOf(content: FileContent, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  signal?.throwIfAborted();
  for await (const chunk of ArrayBuffer.isView(content) ? [content] : content) {
    signal?.throwIfAborted();
    yield chunk;
  }
  signal?.throwIfAborted();
}

/** All of `content`, in memory of its own. */
export async function collectBytes(content: FileContent, signal?: AbortSignal): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  // A producer may fill its buffer again once the next chunk is asked for.
  for await (const chunk of chunksOf(content, signal)) chunks.push(new Uint8Array(chunk));
  return chunks.length === 1 ? chunks[0] : concatBytes(chunks);
}
