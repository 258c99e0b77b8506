import { concatBytes } from "@delta-kernel/kernel/toolkit";

/** The first bytes of a stream, and the whole stream, those bytes included. */
export interface Peeked {
  readonly head: Uint8Array;
  readonly all: AsyncIterable<Uint8Array>;
}

/** Looks at the first `size` bytes or more of a stream, or at all of a shorter one, without using them up. */
export async function peek(source: AsyncIterable<Uint8Array>, size: number): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  const chunks: Uint8Array[] = [];
  let ended = false;
  for (let length = 0; length < size && !ended; ) {
    const next = await iterator.next();
    if (next.done) ended = true;
    else length += chunks[chunks.push(next.value) - 1].length;
  }
  const head = chunks.length === 1 ? chunks[0] : concatBytes(chunks);
  async function* all(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      if (!ended) yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, all: all() };
}

/** The same bytes in chunks of about `size`: pipes and inflaters give small ones, and stores large ones. */
export async function* inChunksOf(source: AsyncIterable<Uint8Array>, size: number): AsyncGenerator<Uint8Array> {
  let parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of source) {
    for (let at = 0; at < chunk.length; at += size) {
      length += parts[parts.push(chunk.subarray(at, at + size)) - 1].length;
      if (length < size) continue;
      yield parts.length === 1 ? parts[0] : concatBytes(parts);
      [parts, length] = [[], 0];
    }
  }
  if (length > 0) yield concatBytes(parts);
}

/** Whether `bytes` has the characters of `text`, each as one byte, at `at`. */
export function startsWith(bytes: Uint8Array, text: string, at = 0): boolean {
  return [...text].every((character, index) => bytes[at + index] === character.charCodeAt(0));
}

/** A view with Node's fast searches. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export const LF = 0x0a;
export const CR = 0x0d;

/** How many line ends of any kind (LF, CRLF, CR) there are in a range. */
export function countLines(bytes: Uint8Array, start: number, end: number): number {
  const range = asBuffer(bytes.subarray(start, end));
  let count = 0;
  for (let at = range.indexOf(LF); at >= 0; at = range.indexOf(LF, at + 1)) count++;
  for (let at = range.indexOf(CR); at >= 0; at = range.indexOf(CR, at + 1)) if (bytes[start + at + 1] !== LF) count++;
  return count;
}

/** Where the line that `at` is in ends, after its line end. */
export function endOfLine(bytes: Uint8Array, at: number): number {
  let end = at;
  while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
  return Math.min(bytes.length, end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1));
}

/** Gives the line numbers of positions in one chunk. It is quick when they are asked for in rising order. */
export class LineCounter {
  private offset = 0;
  private line: number;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly firstLine: number,
  ) {
    this.line = firstLine;
  }

  lineAt(offset: number): number {
    if (offset < this.offset) [this.offset, this.line] = [0, this.firstLine];
    this.line += countLines(this.bytes, this.offset, offset);
    this.offset = offset;
    return this.line;
  }
}
