import type { DeltaError } from "../../errors/delta-error.js";
import { MAX_EXPRESSION_DEPTH, nestedTooDeeply } from "../limits.js";
import { syntaxError } from "./syntax-error.js";
import { type SqlDialect, type Token, tokenAt } from "./tokenizer.js";

/** Where a parser starts, and how it reads quotes. */
export interface SqlParserOptions {
  /** An offset into the text; 0 by default. */
  readonly start?: number;
  /** `spark` by default. */
  readonly dialect?: SqlDialect;
}

/** Steps through SQL text. It reads no further than it is asked to, so the rest may be in another language. */
export class TokenCursor {
  readonly text: string;
  readonly #dialect: SqlDialect;
  #ahead: Token[] = [];
  #previousEnd: number;
  #depth = 0;

  constructor(text: string, options: SqlParserOptions = {}) {
    this.text = text;
    this.#dialect = options.dialect ?? "spark";
    this.#previousEnd = options.start ?? 0;
  }

  /** Where the next token starts. */
  get offset(): number {
    return this.peek().start;
  }

  /** Where the last token that was taken ends. */
  get previousEnd(): number {
    return this.#previousEnd;
  }

  /** Goes on from another place in the text. */
  seek(offset: number): void {
    this.#ahead = [];
    this.#previousEnd = offset;
  }

  /** A coming token, without taking it. */
  peek(ahead = 0): Token {
    while (this.#ahead.length <= ahead) {
      this.#ahead.push(tokenAt(this.text, this.#ahead.at(-1)?.end ?? this.#previousEnd, this.#dialect));
    }
    return this.#ahead[ahead];
  }

  /** Takes a token. */
  next(): Token {
    const token = this.peek();
    this.#ahead.shift();
    this.#previousEnd = token.end;
    return token;
  }

  /** Whether only blanks and comments are left. */
  atEnd(): boolean {
    return this.peek().kind === "end";
  }

  /** Throws unless the text is used up. */
  expectEnd(): void {
    if (!this.atEnd()) throw this.unexpected("the end of the text");
  }

  /** A coming keyword in upper case, or a symbol; the empty string for any other token. */
  keyword(ahead = 0): string {
    const { kind, text } = this.peek(ahead);
    return kind === "word" ? text.toUpperCase() : kind === "symbol" ? text : "";
  }

  /** Whether these keywords or symbols come next, in this order. Keywords ignore case. */
  at(...words: readonly string[]): boolean {
    return words.every((word, index) => this.keyword(index) === word.toUpperCase());
  }

  /** Takes these keywords or symbols if they all come next. */
  accept(...words: readonly string[]): boolean {
    if (!this.at(...words)) return false;
    for (const _ of words) this.next();
    return true;
  }

  /** Takes these keywords or symbols, or throws at the first one that is missing. */
  expect(...words: readonly string[]): void {
    for (const word of words) if (!this.accept(word)) throw this.unexpected(/^\w/.test(word) ? word : `"${word}"`);
  }

  /** Takes a bare or quoted name. */
  identifier(): string {
    const { kind } = this.peek();
    if (kind !== "word" && kind !== "quoted") throw this.unexpected("a name");
    return this.next().text;
  }

  /** Takes names joined by dots. */
  path(): string[] {
    const names = [this.identifier()];
    while (this.accept(".")) names.push(this.identifier());
    return names;
  }

  /** Takes a string in quotes. */
  string(): string {
    if (this.peek().kind !== "string") throw this.unexpected("a string in quotes");
    return this.next().text;
  }

  /** Takes a whole number, with or without a sign. */
  integer(): bigint {
    const negative = this.accept("-");
    if (!negative) this.accept("+");
    const { kind, text } = this.peek();
    if (kind !== "number" || !/^\d{1,38}L?$/i.test(text)) throw this.unexpected("a whole number");
    const value = BigInt(this.next().text.replace(/L$/i, ""));
    return negative ? -value : value;
  }

  /** Takes one or more items with commas between them. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }

  /** Takes a {@link list} in parentheses. */
  parenthesized<T>(item: () => T): T[] {
    this.expect("(");
    const items = this.list(item);
    this.expect(")");
    return items;
  }

  /** Runs one level of a recursive rule, and refuses text that nests past the limit. */
  nested<T>(rule: () => T): T {
    if (this.#depth >= MAX_EXPRESSION_DEPTH) throw nestedTooDeeply();
    this.#depth++;
    try {
      return rule();
    } finally {
      this.#depth--;
    }
  }

  /** The error for a next token that is not what the grammar needs. */
  unexpected(expected: string): DeltaError {
    const { kind, start, end } = this.peek();
    const found = kind === "end" ? "the text ends" : `found ${this.text.slice(start, Math.min(end, start + 40))}`;
    return this.error(`expected ${expected}, but ${found}.`, "Correct the text at the mark.");
  }

  /** A `SYNTAX_ERROR` that points at `offset`, by default at the next token. */
  error(problem: string, remedy: string, offset: number = this.offset): DeltaError {
    return syntaxError(this.text, offset, problem, remedy);
  }
}
