import { shown, unsupportedUse } from "../errors.js";

const FLAGS = /^\(\?([ims]+)\)/;
const PIECE = /\\Q.*?(?:\\E|$)|\\[pP]\{[^}]*\}|\\.|&&|./gsu;
const SPACES = "\\t-\\r ";
const LINE_ENDS = "\\n\\r\\x85\\u2028\\u2029";
const END_OF_INPUT = "(?![^])";
const LAST_LINE_END = `(?=(?:\\r\\n|[${LINE_ENDS}])?${END_OF_INPUT})`;

/** What Java means by these outside a character class. */
const OUTSIDE_CLASS: Readonly<Record<string, string>> = {
  "\\s": `[${SPACES}]`,
  "\\S": `[^${SPACES}]`,
  "\\A": "(?<![^])",
  "\\z": END_OF_INPUT,
  "\\Z": LAST_LINE_END,
  "]": "\\]",
};

function literally(text: string): string {
  return Array.from(text, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join("");
}

/** A Java regular expression as a global JavaScript one. What would mean something else here is refused. */
export function compileJavaRegex(pattern: string): RegExp {
  const refusal = (): Error =>
    unsupportedUse(
      "A regular expression",
      `the pattern ${shown(pattern)}`,
      "Check its syntax, and leave out possessive quantifiers, nested or POSIX classes, and flags after the start.",
    );
  const [prefix = "", flags = ""] = FLAGS.exec(pattern) ?? [];
  let inClass = false;
  const source = pattern.slice(prefix.length).replace(PIECE, (piece) => {
    if (piece.startsWith("\\Q")) return literally(piece.slice(2).replace(/\\E$/, ""));
    if (/^\\[^A-Za-z0-9]/u.test(piece)) return literally(piece.slice(1));
    if (/^\\(?:[pP]\{\w{3,}|[v0])/.test(piece)) throw refusal();
    if (inClass) {
      if (piece === "[" || piece === "&&" || piece === "\\S") throw refusal();
      inClass = piece !== "]";
      return piece === "\\s" ? SPACES : piece;
    }
    inClass = piece === "[";
    if (piece === "$" && !flags.includes("m")) return LAST_LINE_END;
    if (piece === "." && !flags.includes("s")) return `[^${LINE_ENDS}]`;
    return OUTSIDE_CLASS[piece] ?? piece;
  });
  if (/(?<!\\)\[\^?\]/.test(pattern)) throw refusal();
  try {
    return new RegExp(source, `gu${[...new Set(flags)].join("")}`);
  } catch {
    throw refusal();
  }
}
