import type { ByteRange } from "@delta-kernel/kernel";
import { blamingFile, corruptFile, EndOfInput } from "../errors.js";
import { type PageFrame, pageAt } from "../format/framing.js";
import type { PageHeader } from "../format/metadata.js";
import type { ByteSource } from "./byte-source.js";

/** A page's bytes, those of its header included. */
export interface Page {
  readonly header: PageHeader;
  readonly bytes: Uint8Array;
}

/** Reads the pages in a range of a file one by one, through a window of bounded size. */
export class PageStream {
  readonly #source: ByteSource;
  readonly #end: number;
  readonly #windowSize: number;
  #position: number;
  /** The bytes from the position on that have been read. */
  #window: Uint8Array = new Uint8Array(0);

  constructor(source: ByteSource, { start, end }: ByteRange, windowSize: number) {
    this.#source = source;
    this.#position = start;
    this.#end = end;
    this.#windowSize = windowSize;
  }

  async next(): Promise<Page | undefined> {
    if (this.#position >= this.#end) return undefined;
    for (;;) {
      const frame = blamingFile(this.#source.file.url, () => this.#peek());
      if (frame !== undefined && frame.end <= this.#window.length) return this.#take(frame);
      await this.#fill(frame?.end ?? this.#window.length + 1);
    }
  }

  #peek(): PageFrame | undefined {
    if (this.#window.length === 0) return undefined;
    try {
      return pageAt(this.#window, 0);
    } catch (error) {
      if (error instanceof EndOfInput) return undefined;
      throw error;
    }
  }

  #take({ header, end }: PageFrame): Page {
    const bytes = this.#window.subarray(0, end);
    this.#window = this.#window.subarray(end);
    this.#position += end;
    return { header, bytes };
  }

  /** Reads again what is left of the window, which is at most a page and spares joining two buffers. */
  async #fill(needed: number): Promise<void> {
    const left = this.#end - this.#position;
    if (needed > left) throw corruptFile(this.#source.file.url, "a page runs past the end of its column");
    const wanted = needed + Math.max(this.#windowSize, this.#window.length);
    const length = left < 1.25 * wanted ? left : wanted;
    this.#window = await this.#source.read({ start: this.#position, end: this.#position + length });
  }
}
