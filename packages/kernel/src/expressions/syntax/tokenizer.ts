import { syntaxError } from "./syntax-error.js";

/** One piece of SQL text. */
export interface Token {
  /** A `word` is a keyword or a bare name, and `quoted` is a name in quotes. */
  readonly kind: "word" | "quoted" | "string" | "number" | "symbol" | "end";
  /** Without its quotes, and with escapes resolved. A number keeps its suffix. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** In `tsql`, `[x]` and `"x"` are names, a string may start with `N`, and a backslash is an ordinary character. */
export type SqlDialect = "spark" | "tsql";

const SPACE = /\s+|--[^\r\n]*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:bd|[lsyfd])?(?![\p{L}\p{N}_])/iuy;
const WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/uy;
// `>>` is left as two tokens, since it also closes nested types.
const SYMBOL = /<=>|<>|<=|>=|!=|==|!<|!>|\|\||::|->|=>|./suy;
const ESCAPE = /\\(?:u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|([01][0-7]{2})|(.))/sy;
const ESCAPED: Readonly<Record<string, string>> = {
  "0": "\0",
  b: "\b",
  n: "\n",
  r: "\r",
  t: "\t",
  Z: "\x1a",
  // These keep their backslash, for LIKE.
  "%": "\\%",
  _: "\\_",
};

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The first token at or after `offset`. */
export function tokenAt(text: string, offset: number, dialect: SqlDialect): Token {
  const start = skipBlanks(text, offset);
  if (start >= text.length) return { kind: "end", text: "", start: text.length, end: text.length };
  const quoted = dialect === "spark" ? sparkQuoted(text, start) : transactQuoted(text, start);
  if (quoted) return quoted;
  const number = matchAt(NUMBER, text, start);
  const word = number ? null : matchAt(WORD, text, start);
  const [found] = number ?? word ?? matchAt(SYMBOL, text, start) ?? [text[start]];
  return { kind: number ? "number" : word ? "word" : "symbol", text: found, start, end: start + found.length };
}

function skipBlanks(text: string, from: number): number {
  for (let offset = from; ; ) {
    if (matchAt(SPACE, text, offset)) offset = SPACE.lastIndex;
    else if (text.startsWith("/*", offset)) offset = commentEnd(text, offset);
    else return offset;
  }
}

function commentEnd(text: string, start: number): number {
  let depth = 0;
  for (let offset = start; offset < text.length; offset++) {
    const step = text.startsWith("/*", offset) ? 1 : text.startsWith("*/", offset) ? -1 : 0;
    if (step === 0) continue;
    depth += step;
    offset++;
    if (depth === 0) return offset + 1;
  }
  throw syntaxError(text, start, "this comment never ends.", "Close it with */.");
}

function sparkQuoted(text: string, start: number): Token | undefined {
  const [first, second] = [text[start], text[start + 1]];
  if (first === "`") return delimited(text, { kind: "quoted", start, open: start, close: "`" });
  if (first === "'" || first === '"') {
    return delimited(text, { kind: "string", start, open: start, close: first, escapes: true });
  }
  const raw = (first === "r" || first === "R") && (second === "'" || second === '"');
  return raw ? delimited(text, { kind: "string", start, open: start + 1, close: second }) : undefined;
}

function transactQuoted(text: string, start: number): Token | undefined {
  const first = text[start];
  if (first === "[") return delimited(text, { kind: "quoted", start, open: start, close: "]" });
  if (first === '"' || first === "`") return delimited(text, { kind: "quoted", start, open: start, close: first });
  const open = first === "n" || first === "N" ? start + 1 : start;
  return text[open] === "'" ? delimited(text, { kind: "string", start, open, close: "'" }) : undefined;
}

interface Quoting {
  readonly kind: "quoted" | "string";
  readonly start: number;
  /** Where the opening quote is. */
  readonly open: number;
  /** The closing quote, which stands for itself when doubled. */
  readonly close: string;
  readonly escapes?: boolean;
}

function delimited(text: string, { kind, start, open, close, escapes }: Quoting): Token {
  let content = "";
  let from = open + 1;
  for (let offset = from; offset < text.length; offset++) {
    if (text[offset] === close) {
      content += text.slice(from, offset);
      if (text[offset + 1] !== close) return { kind, text: content, start, end: offset + 1 };
      from = ++offset;
    } else if (escapes && text[offset] === "\\") {
      const match = matchAt(ESCAPE, text, offset);
      if (!match) break;
      content += text.slice(from, offset) + unescaped(match, text);
      from = offset + match[0].length;
      offset = from - 1;
    }
  }
  throw syntaxError(
    text,
    start,
    `this ${kind === "string" ? "string" : "name"} never ends.`,
    `Close it with ${close}.`,
  );
}

function unescaped(match: RegExpExecArray, text: string): string {
  const [, short, long, octal, character] = match;
  if (character !== undefined) return ESCAPED[character] ?? character;
  const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(short ?? long, 16);
  if (code > 0x10ffff) throw syntaxError(text, match.index, "no character has this code.", "Use at most \\U0010FFFF.");
  return String.fromCodePoint(code);
}
