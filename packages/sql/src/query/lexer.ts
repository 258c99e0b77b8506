import { DeltaError } from "@delta-kernel/kernel";
import { SqlParser } from "@delta-kernel/kernel/expressions";
import { isBatchSeparator, startsLine } from "../parse/statement-parser.js";

/** One piece of a query. */
export interface QueryToken {
  /** `quoted` is a name in `"` or backticks. `bracketed` is `[x]`, which T-SQL reads as a name and DuckDB as a list. */
  readonly kind: "word" | "quoted" | "bracketed" | "string" | "number" | "parameter" | "symbol";
  /** A name without its quotes; anything else as written. */
  readonly text: string;
  /** A word in upper case, or a symbol; empty for any other token. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
  /** For an opening parenthesis, bracket or brace, the index of the token that closes it. */
  closer?: number;
}

const MAX_NESTING = 200;
const BLANKS = /\s+|--[^\r\n]*/y;
const COMMENT_MARK = /\/\*|\*\//g;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_$]*/uy;
const NUMBER = /(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?/iy;
const PARAMETER = /\?|\$[\p{L}\p{N}_]+/uy;
const DOLLAR_QUOTE = /\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$/uy;
/** What could be a name wherever it stands, and what can only be one where no list can stand. */
const NAME_LIKE = /\[([\p{L}_#@][^[\]'"`,;:(){}?$\r\n]*)\]/uy;
const ANY_NAME = /\[((?:[^\]\r\n]|\]\]){1,256})\](?!\])/y;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** Where a query stops, beside the end of its statement. */
export type StopRule = (token: QueryToken, previous: QueryToken | undefined) => boolean;

/** Splits a query into tokens, by DuckDB's rules with backticks and bracketed names added. */
export function lexQuery(text: string, start: number, stops?: StopRule): QueryToken[] {
  const tokens: QueryToken[] = [];
  const open: QueryToken[] = [];
  for (let offset = skipBlanks(text, start); offset < text.length; ) {
    const token = tokenAt(text, offset, tokens);
    if (token.key === ";" || isBatchSeparator(text, token)) break;
    if (open.length === 0 && (stops?.(token, tokens.at(-1)) || startsNextStatement(text, token, tokens))) break;
    pair(text, token, tokens.length, open);
    tokens.push(token);
    offset = skipBlanks(text, token.end);
  }
  const unclosed = open.at(-1);
  if (unclosed)
    throw syntaxErrorAt(
      text,
      unclosed.start,
      `this ${unclosed.key} is never closed.`,
      `Close it with ${CLOSERS[unclosed.key]}.`,
    );
  return tokens;
}

/** A `SYNTAX_ERROR` that points into a script. */
export function syntaxErrorAt(text: string, offset: number, problem: string, remedy: string): DeltaError {
  return new SqlParser(text).error(problem, remedy, offset);
}

function startsNextStatement(text: string, token: QueryToken, before: readonly QueryToken[]): boolean {
  const previous = before.at(-1);
  return (
    token.key === "CREATE" &&
    previous !== undefined &&
    !["AS", "."].includes(previous.key) &&
    startsLine(text, token.start)
  );
}

function pair(text: string, token: QueryToken, index: number, open: QueryToken[]): void {
  if (Object.hasOwn(CLOSERS, token.key) && open.push(token) > MAX_NESTING) {
    throw new DeltaError("LIMIT_EXCEEDED", `The query nests deeper than ${MAX_NESTING} levels.`, "Flatten it.");
  }
  if (![")", "]", "}"].includes(token.key)) return;
  const opener = open.pop();
  if (opener === undefined || CLOSERS[opener.key] !== token.key) {
    throw syntaxErrorAt(
      text,
      token.start,
      `this ${token.key} closes nothing.`,
      "Remove it, or add what it should close.",
    );
  }
  opener.closer = index;
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function skipBlanks(text: string, from: number): number {
  for (let offset = from; ; ) {
    if (matchAt(BLANKS, text, offset)) offset = BLANKS.lastIndex;
    else if (text.startsWith("/*", offset)) offset = commentEnd(text, offset);
    else return offset;
  }
}

function commentEnd(text: string, start: number): number {
  let depth = 0;
  for (let mark = matchAt(COMMENT_MARK, text, start); mark !== null; mark = COMMENT_MARK.exec(text)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return COMMENT_MARK.lastIndex;
  }
  throw syntaxErrorAt(text, start, "this comment never ends.", "Close it with */.");
}

function tokenAt(text: string, start: number, before: readonly QueryToken[]): QueryToken {
  const token = (kind: QueryToken["kind"], end: number, content = text.slice(start, end)): QueryToken => {
    const key = kind === "word" ? content.toUpperCase() : kind === "symbol" ? content : "";
    return { kind, text: content, key, start, end };
  };
  const first = text[start];
  if (first === '"' || first === "`") {
    const end = quoteEnd(text, start, start, false);
    return token("quoted", end, text.slice(start + 1, end - 1).replaceAll(first + first, first));
  }
  if (first === "'") return token("string", quoteEnd(text, start, start, false));
  if (/[en]/i.test(first) && text[start + 1] === "'")
    return token("string", quoteEnd(text, start, start + 1, /e/i.test(first)));
  const name = first === "[" ? bracketedName(text, start, before) : null;
  if (name) return token("bracketed", start + name[0].length, name[1].replaceAll("]]", "]"));
  const tag = matchAt(DOLLAR_QUOTE, text, start)?.[0];
  if (tag) return token("string", dollarQuoteEnd(text, start, tag));
  if (matchAt(PARAMETER, text, start)) return token("parameter", PARAMETER.lastIndex);
  if (matchAt(WORD, text, start)) return token("word", WORD.lastIndex);
  if (matchAt(NUMBER, text, start)) return token("number", NUMBER.lastIndex);
  if (first === "\0") throw syntaxErrorAt(text, start, "a query cannot hold a NUL character.", "Write chr(0).");
  return token("symbol", start + 1);
}

/** Whether only a name can follow these tokens. */
export function expectsName(previous: QueryToken | undefined, earlier: QueryToken | undefined): boolean {
  return ["AS", ".", "JOIN"].includes(previous?.key ?? "") || (previous?.key === "FROM" && earlier?.key !== "DISTINCT");
}

function bracketedName(text: string, start: number, before: readonly QueryToken[]): RegExpExecArray | null {
  const previous = before.at(-1);
  if (expectsName(previous, before.at(-2))) return matchAt(ANY_NAME, text, start);
  const isSubscript =
    previous?.end === start && (previous.kind !== "symbol" || previous.key === ")" || previous.key === "]");
  return isSubscript ? null : matchAt(NAME_LIKE, text, start);
}

function quoteEnd(text: string, start: number, open: number, hasEscapes: boolean): number {
  const quote = text[open];
  for (let offset = open + 1; offset < text.length; offset++) {
    if (text[offset] === "\0")
      throw syntaxErrorAt(text, offset, "a query cannot hold a NUL character.", "Write chr(0).");
    if (hasEscapes && text[offset] === "\\") offset++;
    else if (text[offset] === quote && text[++offset] !== quote) return offset;
  }
  throw syntaxErrorAt(text, start, `this ${quote === "'" ? "string" : "name"} never ends.`, `Close it with ${quote}.`);
}

function dollarQuoteEnd(text: string, start: number, tag: string): number {
  const close = text.indexOf(tag, start + tag.length);
  if (close < 0) throw syntaxErrorAt(text, start, "this string never ends.", `Close it with ${tag}.`);
  return close + tag.length;
}
