import type { FileInfo, FileSystem } from "@delta-kernel/kernel";
import { concatBytes } from "@delta-kernel/kernel/toolkit";

/** Pieces below this size are joined, since a store may pay for each. */
const SMALL_PIECES = 256 * 1024;

interface Handover {
  /** `undefined` ends the file. */
  readonly pieces: readonly Uint8Array[] | undefined;
  readonly error?: unknown;
  readonly taken: () => void;
}

function joinSmall(pieces: readonly Uint8Array[]): readonly Uint8Array[] {
  const size = pieces.reduce((sum, piece) => sum + piece.length, 0);
  return size < SMALL_PIECES * pieces.length ? [concatBytes(pieces)] : pieces;
}

/** Pushes bytes into a store's `write`, which pulls them. Await each call before the next, except `abort`. */
export class Upload {
  readonly #start: (content: Uint8Array | AsyncIterable<Uint8Array>) => Promise<FileInfo>;
  readonly #waiting: Handover[] = [];
  #wake: (() => void) | undefined;
  #result: Promise<FileInfo> | undefined;

  constructor(fileSystem: FileSystem, url: string, signal: AbortSignal | undefined) {
    this.#start = (content) => fileSystem.write(url, content, { signal });
  }

  /** Resolves when the store has taken the bytes. */
  async push(pieces: readonly Uint8Array[]): Promise<void> {
    this.#result ??= this.#start(this.#content());
    await Promise.race([this.#hand(joinSmall(pieces)), this.#result]);
  }

  /** A file that comes all at once takes a single request. */
  async finish(pieces: readonly Uint8Array[]): Promise<FileInfo> {
    if (this.#result === undefined) return this.#start(concatBytes(pieces));
    await this.push(pieces);
    void this.#hand(undefined);
    return this.#result;
  }

  /** Fails the content, so that the store discards what it has. */
  async abort(error: unknown): Promise<void> {
    void this.#hand(undefined, error);
    await this.#result?.catch(() => undefined);
  }

  #hand(pieces: Handover["pieces"], error?: unknown): Promise<void> {
    return new Promise((taken) => {
      this.#waiting.push({ pieces, error, taken });
      this.#wake?.();
    });
  }

  async *#content(): AsyncGenerator<Uint8Array> {
    for (;;) {
      if (this.#waiting.length === 0) {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
      const [{ pieces, error, taken }] = this.#waiting.splice(0, 1);
      if (error !== undefined) throw error;
      if (pieces === undefined) return;
      yield* pieces;
      taken();
    }
  }
}
