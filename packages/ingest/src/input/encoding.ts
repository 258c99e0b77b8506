import { isAscii, isUtf8 } from "node:buffer";
import { DeltaError } from "@delta-kernel/kernel";
import { concatBytes, encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { ambiguous, errorAt, flag, malformed } from "../errors.js";
import type { ReadFilesOptions } from "../options.js";
import { asBuffer, countLines, endOfLine, peek, startsWith } from "./byte-stream.js";

const MARKS = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
] as const;

type EncodingOptions = Pick<ReadFilesOptions, "encoding" | "onNotice">;

/** Text in any encoding as valid UTF-8 without a byte-order mark. Bytes that are not text fail, by line. */
export async function* asUtf8(
  name: string,
  source: AsyncIterable<Uint8Array>,
  options: EncodingOptions,
): AsyncGenerator<Uint8Array> {
  const { head, all } = await peek(source, 4);
  const transcoder = new Transcoder(name, options);
  let { skip, encoding } = declaredEncoding(head, options);
  if (encoding !== undefined) await transcoder.use(encoding);
  for await (const chunk of all) {
    yield await transcoder.write(chunk.subarray(skip), false);
    skip = 0;
  }
  yield await transcoder.write(new Uint8Array(0), true);
}

/** The encoding that a text's first bytes or the options state, if any, and the length of its byte-order mark. */
export function declaredEncoding(head: Uint8Array, options: EncodingOptions): { encoding?: string; skip: number } {
  const mark = MARKS.find(([bytes]) => startsWith(head, bytes));
  return { encoding: mark?.[1] ?? options.encoding ?? unmarkedUtf16(head), skip: mark?.[0].length ?? 0 };
}

/** Files of data begin with ASCII, which in UTF-16 has every other byte zero. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  if (head[0] && head[2] && head[1] === 0 && head[3] === 0) return "utf-16le";
  return head[1] && head[3] && head[0] === 0 && head[2] === 0 ? "utf-16be" : undefined;
}

/** Turns chunks of text into UTF-8. */
export class Transcoder {
  /** Stays unknown for as long as the text is ASCII, which all the candidates share. */
  private encoding: string | undefined;
  private decoder: { write(bytes: Buffer): string; end(): string | undefined } | undefined;
  private carry: Uint8Array = new Uint8Array(0);
  private line = 1;

  constructor(
    private readonly name: string,
    private readonly options: EncodingOptions,
  ) {}

  async use(encoding: string): Promise<void> {
    this.encoding = encoding;
    if (/^utf-?8$/i.test(encoding)) return;
    // Node 20's own decoder takes windows-1252 for ISO-8859-1, and so loses the euro sign.
    const { default: iconv } = await import("iconv-lite");
    if (!iconv.encodingExists(encoding)) {
      throw new DeltaError(
        "INVALID_ARGUMENT",
        `The encoding "${encoding}" is unknown.`,
        "Use a name such as utf-8, utf-16le or windows-1252.",
      );
    }
    this.decoder = iconv.getDecoder(encoding);
  }

  async write(chunk: Uint8Array, last: boolean): Promise<Uint8Array> {
    const bytes = this.carry.length > 0 ? concatBytes([this.carry, chunk]) : chunk;
    const whole = bytes.subarray(0, last || this.decoder ? bytes.length : endOfWholeCharacters(bytes));
    if (this.encoding === undefined && !isAscii(whole))
      await this.use(isUtf8(whole) ? "utf-8" : await this.guess(whole));
    this.carry = bytes.subarray(this.decoder ? bytes.length : whole.length);
    const text = this.decoder
      ? this.decode(this.decoder.write(asBuffer(bytes)) + ((last && this.decoder.end()) || ""))
      : whole;
    if (!this.decoder && !isUtf8(text)) throw this.notText(text, firstInvalidLine(text));
    this.line += countLines(text, 0, text.length);
    return text;
  }

  private decode(text: string): Uint8Array {
    // A code page has no U+FFFD of its own, so there it marks a byte that means nothing.
    const bad = text.search(/^utf/i.test(this.encoding ?? "") ? /\p{Surrogate}/u : /\uFFFD/);
    if (bad < 0) return encodeUtf8(text);
    const before = encodeUtf8(text.slice(0, bad));
    throw this.notText(before, before.length);
  }

  private async guess(bytes: Uint8Array): Promise<string> {
    const line = this.line + countLines(bytes, 0, firstInvalidLine(bytes));
    const encoding = (await import("./code-page.js")).guessCodePage(bytes);
    if (encoding === undefined) {
      const remedy = `Save the file as UTF-8, or name its encoding with ${flag("encoding")}, such as windows-1252, windows-1251 or shift_jis.`;
      throw errorAt(this.name, line, ambiguous("the text is not UTF-8, and its encoding is not clear", remedy));
    }
    this.options.onNotice?.(
      `${this.name} is not UTF-8, and was read as ${encoding}. If that is wrong, pass ${flag("encoding")}.`,
    );
    return encoding;
  }

  private notText(bytes: Uint8Array, at: number): DeltaError {
    const fault = malformed(
      `the text is not valid ${this.encoding}`,
      `Correct the line, or name the encoding with ${flag("encoding")}.`,
    );
    return errorAt(this.name, this.line + countLines(bytes, 0, at), fault);
  }
}

/** Leaves out a last UTF-8 character that may go on in the next chunk. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

function firstInvalidLine(bytes: Uint8Array): number {
  let start = 0;
  while (start < bytes.length && isUtf8(bytes.subarray(start, endOfLine(bytes, start))))
    start = endOfLine(bytes, start);
  return start;
}
