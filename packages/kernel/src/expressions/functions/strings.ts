import { DeltaError } from "../../errors/delta-error.js";
import { type DataType, types } from "../../schema/types.js";
import { concatBytes, encodeUtf8 } from "../../text/utf8.js";
import type { Value } from "../../vectors/vector.js";
import { invalidArgument } from "../errors.js";
import { isNested } from "../type-classes.js";
import {
  ANY_COLLATION,
  type FunctionDefinition,
  type FunctionTable,
  simple,
  TEXT_OR_BYTES,
  uniform,
} from "./definition.js";

const { string, integer, boolean } = types;
const SURROGATE = /[\ud800-\udfff]/;
const MAX_MADE_LENGTH = 2 ** 27;

/** Something to index by character. Spark counts code points, and JavaScript UTF-16 units. */
function charactersOf(text: string): string | string[] {
  return SURROGATE.test(text) ? [...text] : text;
}

function joined(characters: string | string[]): string {
  return typeof characters === "string" ? characters : characters.join("");
}

function lengthOf(value: string | Uint8Array): number {
  return (typeof value === "string" ? charactersOf(value) : value).length;
}

function substring(value: string | Uint8Array, position: number, length = 2 ** 31): string | Uint8Array {
  const items = typeof value === "string" ? charactersOf(value) : value;
  const start = position > 0 ? position - 1 : position < 0 ? items.length + position : 0;
  const part = items.slice(Math.max(start, 0), Math.max(start + length, 0));
  return part instanceof Uint8Array ? part : joined(part);
}

function repeated(text: string, times: number): string {
  if (text.length * times <= MAX_MADE_LENGTH) return text.repeat(Math.max(times, 0));
  const problem = `An expression would make a string of more than ${MAX_MADE_LENGTH} characters.`;
  throw new DeltaError("LIMIT_EXCEEDED", problem, "Use a smaller length or count.");
}

function padding(atStart: boolean): FunctionDefinition {
  const pad = ([text, length, filler = " "]: [string, number, string?]): Value => {
    const missing = length - lengthOf(text);
    if (missing <= 0 || filler === "") return substring(text, 1, length);
    const fill = substring(repeated(filler, Math.ceil(missing / lengthOf(filler))), 1, missing);
    return atStart ? fill + text : text + fill;
  };
  return textOnly(simple([string, integer, string], string, pad, { ...ANY_COLLATION, optional: 1 }));
}

/** Spark gives some functions another meaning for bytes, so these must not be read as text. */
function textOnly(definition: FunctionDefinition): FunctionDefinition {
  return { ...definition, resolve: (args) => (args[0]?.type.kind === "binary" ? undefined : definition.resolve(args)) };
}

/** With two arguments, the characters to remove come first. */
function trimming(start: boolean, end: boolean): FunctionDefinition {
  const trim = (args: string[]): string => {
    const characters = charactersOf(args[args.length - 1]);
    const unwanted = args.length === 2 ? charactersOf(args[0]) : " ";
    let [from, to] = [0, characters.length];
    while (start && from < to && unwanted.includes(characters[from])) from++;
    while (end && to > from && unwanted.includes(characters[to - 1])) to--;
    return joined(characters.slice(from, to));
  };
  return simple([string, string], string, trim, { optional: 1 });
}

function locate(sought: string, text: string, start: number): number {
  if (start < 1) return 0;
  if (sought === "") return 1;
  const found = text.indexOf(sought, joined(charactersOf(text).slice(0, start - 1)).length);
  return found < 0 ? 0 : lengthOf(text.slice(0, found)) + 1;
}

function translate([text, from, to]: string[]): string {
  const [sources, targets] = [[...from], [...to]];
  const replaced = (character: string): string =>
    sources.includes(character) ? (targets[sources.indexOf(character)] ?? "") : character;
  return Array.from(text, replaced).join("");
}

function substringIndex([text, delimiter, count]: [string, string, number]): string {
  if (delimiter === "" || count === 0) return "";
  let at = count > 0 ? -1 : text.length;
  for (let seen = 0; seen < Math.abs(count); seen++) {
    at = count > 0 ? text.indexOf(delimiter, at + 1) : at === 0 ? -1 : text.lastIndexOf(delimiter, at - 1);
    if (at < 0) return text;
  }
  return count > 0 ? text.slice(0, at) : text.slice(at + delimiter.length);
}

function splitPart([text, delimiter, position]: [string, string, number]): string {
  if (position === 0) throw invalidArgument("split_part has no part 0.", "Count from 1, or from -1 at the end.");
  return (delimiter === "" ? [text] : text.split(delimiter)).at(position > 0 ? position - 1 : position) ?? "";
}

function initcap([text]: [string]): string {
  return text.toLowerCase().replace(/(?<=^| )./gsu, (first) => {
    const [capital, ...rest] = first.toUpperCase();
    return capital + rest.join("").toLowerCase();
  });
}

function textParameter({ type }: { readonly type: DataType }): DataType | undefined {
  return isNested(type) ? undefined : string;
}

const concat: FunctionDefinition = {
  ...ANY_COLLATION,
  usage: "strings, binaries, or arrays of one type",
  resolve(args) {
    const allAre = (kind: DataType["kind"]): boolean => args.length > 0 && args.every(({ type }) => type.kind === kind);
    if (allAre("binary") || allAre("array")) return uniform(args);
    return args.every(textParameter) ? { parameters: args.map(() => string), result: string } : undefined;
  },
  implement({ result }) {
    if (result.kind === "array") return (arrays: Value[][]) => arrays.flat();
    return result.kind === "binary" ? concatBytes : (parts: string[]) => parts.join("");
  },
};

const concatWithSeparator: FunctionDefinition = {
  ...ANY_COLLATION,
  usage: "a separator, then strings or arrays of strings",
  acceptsNulls: true,
  resolve(args) {
    const parameters = args.flatMap((arg, index) => {
      const isList = index > 0 && arg.type.kind === "array" && !isNested(arg.type.element);
      return isList ? types.array(string) : (textParameter(arg) ?? []);
    });
    return args.length > 0 && parameters.length === args.length ? { parameters, result: string } : undefined;
  },
  implement:
    () =>
    ([separator, ...parts]: [string | null, ...(string | null | (string | null)[])[]]) => {
      const present = parts.flat().filter((part) => part !== null);
      return separator === null ? null : present.join(separator);
    },
};

const reverseText = simple([string], string, ([text]: [string]) => [...text].reverse().join(""), ANY_COLLATION);

const reverse: FunctionDefinition = {
  ...ANY_COLLATION,
  usage: "a string or an array",
  resolve: (args) => (args.length === 1 && args[0].type.kind === "array" ? uniform(args) : reverseText.resolve(args)),
  implement: (site) =>
    site.result.kind === "array" ? ([items]: [Value[]]) => items.toReversed() : reverseText.implement(site),
};

const byteCount = (value: string | Uint8Array): number =>
  (typeof value === "string" ? encodeUtf8(value) : value).length;

function search(test: (text: string, sought: string) => boolean): FunctionDefinition {
  return textOnly(simple([string, string], boolean, ([text, sought]: string[]) => test(text, sought)));
}

type Sliced = [value: string | Uint8Array, count: number, length?: number];

export const STRING_FUNCTIONS: FunctionTable = {
  length: simple([TEXT_OR_BYTES], integer, ([value]: [string]) => lengthOf(value), ANY_COLLATION),
  octet_length: simple([TEXT_OR_BYTES], integer, ([value]: [string]) => byteCount(value), ANY_COLLATION),
  bit_length: simple([TEXT_OR_BYTES], integer, ([value]: [string]) => 8 * byteCount(value), ANY_COLLATION),
  upper: simple([string], string, ([text]: [string]) => text.toUpperCase()),
  lower: simple([string], string, ([text]: [string]) => text.toLowerCase()),
  initcap: simple([string], string, initcap),
  trim: trimming(true, true),
  ltrim: trimming(true, false),
  rtrim: trimming(false, true),
  substring: simple([TEXT_OR_BYTES, integer, integer], 0, (args: Sliced) => substring(args[0], args[1], args[2]), {
    ...ANY_COLLATION,
    optional: 1,
  }),
  left: simple([TEXT_OR_BYTES, integer], 0, ([value, count]: Sliced) => substring(value, 1, count), ANY_COLLATION),
  right: simple(
    [string, integer],
    0,
    ([text, count]: Sliced) => (count > 0 ? substring(text, -count) : ""),
    ANY_COLLATION,
  ),
  concat,
  concat_ws: concatWithSeparator,
  lpad: padding(true),
  rpad: padding(false),
  repeat: simple([string, integer], string, ([text, times]: [string, number]) => repeated(text, times), ANY_COLLATION),
  space: simple([integer], string, ([count]: [number]) => repeated(" ", count)),
  reverse,
  replace: simple(
    [string, string, string],
    string,
    ([text, sought, replacement = ""]: string[]) => (sought === "" ? text : text.split(sought).join(replacement)),
    { optional: 1 },
  ),
  translate: simple([string, string, string], string, translate),
  instr: simple([string, string], integer, ([text, sought]: string[]) => locate(sought, text, 1)),
  locate: simple(
    [string, string, integer],
    integer,
    ([sought, text, start = 1]: [string | null, string | null, (number | null)?]) =>
      start === null ? 0 : sought === null || text === null ? null : locate(sought, text, start),
    { optional: 1, acceptsNulls: true },
  ),
  startswith: search((text, sought) => text.startsWith(sought)),
  endswith: search((text, sought) => text.endsWith(sought)),
  contains: search((text, sought) => text.includes(sought)),
  substring_index: simple([string, string, integer], string, substringIndex),
  split_part: simple([string, string, integer], string, splitPart),
  ascii: simple([string], integer, ([text]: [string]) => text.codePointAt(0) ?? 0, ANY_COLLATION),
  chr: simple([types.long], string, ([code]: [bigint]) => (code < 0n ? "" : String.fromCharCode(Number(code % 256n)))),
};
