import { types } from "../../schema/types.js";
import { invalidArgument, shown } from "../errors.js";
import {
  constantText,
  type FunctionDefinition,
  type FunctionTable,
  type Implementation,
  prepared,
  rememberLast,
} from "./definition.js";
import { compileJavaRegex } from "./java-regex.js";

const { string, integer, boolean } = types;

/** The parts of a `LIKE` pattern between its `%` signs, as regular expressions of fixed length. */
function likeSegments(pattern: string, escapeCharacter: string): string[] {
  const segments = [""];
  const characters = [...pattern];
  for (let at = 0; at < characters.length; at++) {
    const escaped = characters[at] === escapeCharacter;
    const character = characters[escaped ? ++at : at];
    if (escaped && character !== "%" && character !== "_" && character !== escapeCharacter) {
      const problem = `In the pattern ${shown(pattern)}, the escape character does not stand before %, _ or itself.`;
      throw invalidArgument(problem, "Double it to match the character itself.");
    }
    if (character === "%" && !escaped) segments.push("");
    else if (character === "_" && !escaped) segments[segments.length - 1] += ".";
    else segments[segments.length - 1] += character.replace(/[$()*+./?[\\\]^{|}]/, "\\$&");
  }
  return segments;
}

/** Each segment is matched at its first place, so no pattern can make the search backtrack. */
function compileLike(pattern: string, escapeCharacter: string): (text: string) => boolean {
  const searches = likeSegments(pattern, escapeCharacter).map(
    (segment, index, all) =>
      new RegExp(index === all.length - 1 ? `${segment}$` : segment, index === 0 ? "suy" : "sug"),
  );
  return (text) => {
    let at = 0;
    for (const search of searches) {
      search.lastIndex = at;
      if (!search.test(text)) return false;
      at = search.lastIndex;
    }
    return true;
  };
}

function like(fold: (text: string) => string): FunctionDefinition {
  const definition = prepared(
    [string, string, string],
    boolean,
    ({ args }) => {
      const matcherOf = rememberLast((pattern) => compileLike(fold(pattern), constantText(args[2]) ?? "\\"));
      return ([text, pattern]: string[]) => matcherOf(pattern)(fold(text));
    },
    { optional: 1 },
  );
  return {
    ...definition,
    usage: "STRING, STRING, optional constant escape character",
    resolve: (args) => (args.length < 3 || constantText(args[2])?.length === 1 ? definition.resolve(args) : undefined),
  };
}

/** An implementation whose second argument is a regular expression. */
function withRegex<Extra>(compute: (text: string, regex: RegExp, extra: Extra) => string | boolean | string[]) {
  return (): Implementation => {
    const regexOf = rememberLast(compileJavaRegex);
    return ([text, pattern, extra]: [string, string, Extra]) => {
      const regex = regexOf(pattern);
      regex.lastIndex = 0;
      return compute(text, regex, extra);
    };
  };
}

function groupOf(match: RegExpMatchArray, index: number): string {
  if (index >= 0 && index < match.length) return match[index] ?? "";
  throw invalidArgument(`The pattern has no group ${index}.`, `Use a group from 0 to ${match.length - 1}.`);
}

function extract(text: string, regex: RegExp, group = 1): string {
  const match = regex.exec(text);
  return match ? groupOf(match, group) : "";
}

/** Java's replacement text: `$1` or `${name}` is a group, and a backslash makes the next character plain. */
function expand(replacement: string, match: RegExpMatchArray): string {
  return replacement.replace(
    /\\(.)|\$(\d+)|\$\{(\w+)\}|[\\$]/gs,
    (_, plain?: string, digits?: string, name?: string) => {
      if (plain !== undefined) return plain;
      if (name !== undefined && match.groups && name in match.groups) return match.groups[name] ?? "";
      if (digits === undefined) {
        throw invalidArgument(
          `The replacement ${shown(replacement)} is malformed.`,
          "Put a backslash before $ and \\.",
        );
      }
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) < match.length) length++;
      return groupOf(match, Number(digits.slice(0, length))) + digits.slice(length);
    },
  );
}

function replaceMatches(text: string, regex: RegExp, replacement: string): string {
  let [result, at] = ["", 0];
  for (const match of text.matchAll(regex)) {
    result += text.slice(at, match.index) + expand(replacement, match);
    at = match.index + match[0].length;
  }
  return result + text.slice(at);
}

function split(text: string, regex: RegExp, limit = -1): string[] {
  const parts: string[] = [];
  let at = 0;
  for (const match of text.matchAll(regex)) {
    const end = match.index + match[0].length;
    if (parts.length === limit - 1 || (regex.source === "(?:)" && end === text.length)) break;
    if (end === 0) continue;
    parts.push(text.slice(at, match.index));
    at = end;
  }
  return [...parts, text.slice(at)];
}

export const PATTERN_FUNCTIONS: FunctionTable = {
  like: like((text) => text),
  ilike: like((text) => text.toLowerCase()),
  rlike: prepared(
    [string, string],
    boolean,
    withRegex((text, regex) => regex.test(text)),
  ),
  regexp_extract: prepared([string, string, integer], string, withRegex(extract), { optional: 1 }),
  regexp_replace: prepared([string, string, string], string, withRegex(replaceMatches)),
  split: prepared([string, string, integer], types.array(string), withRegex(split), { optional: 1 }),
};
