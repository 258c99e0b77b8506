import { DeltaError } from "@delta-kernel/kernel";
import { decodeUtf8 } from "@delta-kernel/kernel/toolkit";

export const QUOTE = 0x22;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
export const OPEN_ARRAY = 0x5b;
export const CLOSE_ARRAY = 0x5d;
export const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const COLON = 0x3a;
const MINUS = 0x2d;
const END = -1;
const MAX_SKIPPED_DEPTH = 1000;

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

/** Walks over one JSON text in UTF-8, checking its syntax. The last string or number read is `start .. stop`. */
export class JsonCursor {
  start = 0;
  stop = 0;
  /** Whether the last string has escapes. */
  escaped = false;
  /** The last number's value if it is an integer of up to 15 digits, and otherwise NaN. */
  smallInteger = 0;
  private at = 0;
  private first = 0;
  private end = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly lenient: boolean,
    readonly exactKeys: boolean,
  ) {}

  reset(start: number, end: number): void {
    this.at = start;
    this.first = start;
    this.end = end;
  }

  /** The first byte of the next token. */
  peek(): number {
    for (; this.at < this.end; this.at++) {
      const byte = this.bytes[this.at];
      if (byte > 0x20 || (byte !== 0x20 && byte !== 0x0a && byte !== 0x0d && byte !== 0x09)) return byte;
    }
    return END;
  }

  atEnd(): boolean {
    return this.peek() === END;
  }

  atNumber(): boolean {
    const next = this.peek();
    return next === MINUS || isDigit(next);
  }

  /** Steps over `word` if it comes next. */
  word(word: "null" | "true" | "false"): boolean {
    if (this.peek() !== word.charCodeAt(0) || this.at + word.length > this.end) return false;
    for (let index = 1; index < word.length; index++) {
      if (this.bytes[this.at + index] !== word.charCodeAt(index)) return false;
    }
    this.at += word.length;
    return true;
  }

  /** Steps into the object or array that comes next, and says whether it has an item. */
  enter(close: number): boolean {
    this.at++;
    return !this.take(close);
  }

  /** After an item, says whether another follows. */
  more(close: number): boolean {
    if (this.take(COMMA)) return true;
    if (this.take(close)) return false;
    throw this.unexpected(`"," or "${String.fromCharCode(close)}"`);
  }

  /** Reads an object's key and the colon after it. */
  key(): void {
    if (this.peek() !== QUOTE) throw this.unexpected("a key in double quotes");
    this.string();
    if (!this.take(COLON)) throw this.unexpected('":"');
  }

  string(): void {
    const { bytes, end } = this;
    let escaped = false;
    for (let at = this.at + 1; at < end; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        this.start = this.at + 1;
        this.stop = at;
        this.escaped = escaped;
        this.at = at + 1;
        return;
      }
      if (byte === BACKSLASH) {
        escaped = true;
        at++;
      } else if (byte < 0x20) break;
    }
    throw this.unexpected("a string that ends");
  }

  /** How many bytes of the text are left. */
  get remaining(): number {
    return this.end - this.at;
  }

  /**
   * Steps over a string while copying it to `target` from `first`, and returns where the copy ends. Returns -1, and
   * stays where it was, for one that is malformed or has escapes other than of quotes and backslashes.
   */
  copyString(target: Uint8Array, first: number): number {
    const { bytes, end } = this;
    for (let at = this.at + 1, to = first; at < end; at++) {
      let byte = bytes[at];
      if (byte === QUOTE) {
        this.at = at + 1;
        return to;
      }
      if (byte === BACKSLASH) {
        byte = bytes[++at];
        if (byte !== QUOTE && byte !== BACKSLASH) break;
      } else if (byte < 0x20) break;
      target[to++] = byte;
    }
    return -1;
  }

  number(): void {
    const { bytes } = this;
    this.start = this.at;
    this.escaped = false;
    const negative = bytes[this.at] === MINUS;
    if (negative) this.at++;
    const magnitude = this.digits();
    const integerEnd = this.at;
    if (this.at < this.end && bytes[this.at] === 0x2e) {
      this.at++;
      this.digits();
    }
    if (this.at < this.end && (bytes[this.at] | 0x20) === 0x65) {
      if (bytes[++this.at] === MINUS || bytes[this.at] === 0x2b) this.at++;
      this.digits();
    }
    this.stop = this.at;
    const small = this.at === integerEnd && this.at - this.start <= 15;
    this.smallInteger = small ? (negative ? -magnitude : magnitude) : Number.NaN;
  }

  /** The last string or number as text. */
  text(): string {
    if (!this.escaped) return decodeUtf8(this.bytes, this.start, this.stop);
    try {
      return JSON.parse(decodeUtf8(this.bytes, this.start - 1, this.stop + 1));
    } catch {
      throw this.unexpected("a string with valid escapes");
    }
  }

  /** Steps over the next value, and leaves its whole text in `start .. stop`. */
  skipValue(depth = 0): void {
    const next = this.peek();
    const start = this.at;
    if (depth > MAX_SKIPPED_DEPTH) throw this.unexpected(`at most ${MAX_SKIPPED_DEPTH} levels of nesting`);
    if (next === QUOTE) this.string();
    else if (next === OPEN_OBJECT || next === OPEN_ARRAY) {
      const close = next === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY;
      for (let more = this.enter(close); more; more = this.more(close)) {
        if (next === OPEN_OBJECT) this.key();
        this.skipValue(depth + 1);
      }
    } else if (this.atNumber()) this.number();
    else if (!this.word("null") && !this.word("true") && !this.word("false")) throw this.unexpected("a value");
    this.start = start;
    this.stop = this.at;
    this.escaped = false;
  }

  unexpected(wanted: string): DeltaError {
    const problem = `Expected ${wanted} at byte ${this.at - this.first + 1} of the JSON.`;
    return new DeltaError("INVALID_JSON", problem, "Correct the text.");
  }

  private take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  private digits(): number {
    const { bytes, end } = this;
    let at = this.at;
    let value = 0;
    for (; at < end && isDigit(bytes[at]); at++) value = value * 10 + bytes[at] - 0x30;
    if (at === this.at) throw this.unexpected("a digit");
    this.at = at;
    return value;
  }
}
