import { DeltaError } from "../errors/delta-error.js";
import type { JsonObject, JsonValue } from "./value.js";

/** How deeply JSON may nest. A schema takes three levels for each of its own. */
export const MAX_JSON_DEPTH = 1000;

/** A JSON number, as it was spelt. */
export class JsonNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** JSON with nothing lost: numbers keep their digits, and objects keep the order of their keys. */
export type ExactJson = null | boolean | string | JsonNumber | ExactJson[] | Map<string, ExactJson>;

/** How a {@link JsonParser} represents what it reads. */
interface JsonModel<T> {
  literal(value: null | boolean | string): T;
  number(text: string): T;
  array(items: T[]): T;
  object(entries: [string, T][]): T;
}

const PLAIN: JsonModel<JsonValue> = {
  literal: (value) => value,
  number: (text) => (/^-?\d{16,400}$/.test(text) && !Number.isSafeInteger(Number(text)) ? BigInt(text) : Number(text)),
  array: (items) => items,
  object: (entries) => Object.fromEntries(entries),
};

const EXACT: JsonModel<ExactJson> = {
  literal: (value) => value,
  number: (text) => new JsonNumber(text),
  array: (items) => items,
  object: (entries) => new Map(entries),
};

/** Like `JSON.parse`, but an integer that a `number` cannot hold is a `bigint`, and failures are coded. */
export function parseJson(text: string): JsonValue {
  if (text.length < 2 * MAX_JSON_DEPTH && !/\d{16}/.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // The parser below says where the fault is, without quoting the text.
    }
  }
  return new JsonParser(text, PLAIN).document();
}

/** Parses JSON without rounding any number or reordering any key. */
export function parseJsonExact(text: string): ExactJson {
  return new JsonParser(text, EXACT).document();
}

/** Whether a value is a JSON object, and not an array or null. */
export function isJsonObject(value: JsonValue | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORDS = [
  ["null", null],
  ["true", true],
  ["false", false],
] as const;

class JsonParser<T> {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly model: JsonModel<T>,
  ) {}

  document(): T {
    const value = this.value(0);
    if (this.peek() !== undefined) throw this.unexpected("the end of the text");
    return value;
  }

  private value(depth: number): T {
    const next = this.peek();
    if (next === '"') return this.model.literal(this.string());
    if (next === "[") return this.model.array(this.items(depth, "]", () => this.value(depth + 1)));
    if (next === "{") return this.model.object(this.items(depth, "}", () => this.entry(depth + 1)));
    NUMBER.lastIndex = this.at;
    const number = NUMBER.exec(this.text)?.[0];
    if (number !== undefined) {
      this.at += number.length;
      return this.model.number(number);
    }
    const word = WORDS.find(([spelling]) => this.text.startsWith(spelling, this.at));
    if (!word) throw this.unexpected("a value");
    this.at += word[0].length;
    return this.model.literal(word[1]);
  }

  private items<Item>(depth: number, close: string, item: () => Item): Item[] {
    if (depth >= MAX_JSON_DEPTH) {
      throw new DeltaError("LIMIT_EXCEEDED", `JSON nests deeper than ${MAX_JSON_DEPTH} levels.`, "Flatten it.");
    }
    const items: Item[] = [];
    this.at++;
    if (this.skip(close)) return items;
    do items.push(item());
    while (this.skip(","));
    if (!this.skip(close)) throw this.unexpected(`"," or "${close}"`);
    return items;
  }

  private entry(depth: number): [string, T] {
    if (this.peek() !== '"') throw this.unexpected("a key in double quotes");
    const key = this.string();
    if (!this.skip(":")) throw this.unexpected('":"');
    return [key, this.value(depth)];
  }

  private string(): string {
    const { text, at: start } = this;
    let plain = true;
    for (let at = start + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x22) {
        const value = plain ? text.slice(start + 1, at) : this.unescape(text.slice(start, at + 1));
        this.at = at + 1;
        return value;
      }
      if (code === 0x5c) at++;
      if (code === 0x5c || code < 0x20) plain = false;
    }
    throw this.unexpected("a string that ends");
  }

  private unescape(quoted: string): string {
    try {
      return JSON.parse(quoted);
    } catch {
      throw this.unexpected("a string with valid escapes and no control characters");
    }
  }

  private peek(): string | undefined {
    let next = this.text[this.at];
    while (next === " " || next === "\n" || next === "\r" || next === "\t") next = this.text[++this.at];
    return next;
  }

  private skip(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private unexpected(wanted: string): DeltaError {
    const position = this.at + 1;
    return new DeltaError(
      "INVALID_JSON",
      `Expected ${wanted} at character ${position} of the JSON.`,
      "Correct the text.",
      {
        details: { position },
      },
    );
  }
}
