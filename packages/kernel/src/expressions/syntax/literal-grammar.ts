import { type DataType, types } from "../../schema/types.js";
import { parseDecimal, powerOfTen } from "../../text/decimal.js";
import type { Value } from "../../vectors/vector.js";
import { parseHex } from "../casts/hex.js";
import { dateOfText, timestampOfText } from "../casts/time-text.js";
import type { Expression } from "../expression.js";
import { integerBits } from "../type-classes.js";
import type { TokenCursor } from "./cursor.js";
import { TIME_UNITS } from "./keywords.js";
import { text } from "./nodes.js";

const INTEGER_SUFFIXES: Readonly<Record<string, readonly DataType[]>> = {
  "": [types.integer, types.long],
  Y: [types.byte],
  S: [types.short],
  L: [types.long],
};

const TYPED_LITERALS = new Map<string, readonly [DataType, (text: string) => Value | undefined]>([
  ["DATE", [types.date, dateOfText]],
  ["TIMESTAMP", [types.timestamp, (value) => timestampOfText(value, true)]],
  ["TIMESTAMP_LTZ", [types.timestamp, (value) => timestampOfText(value, true)]],
  ["TIMESTAMP_NTZ", [types.timestampNtz, (value) => timestampOfText(value, false)]],
  ["X", [types.binary, parseHex]],
]);

function literal(value: Value, type: DataType): Expression {
  return { kind: "literal", type, value };
}

/** Takes a constant, if one comes next. */
export function acceptLiteral(cursor: TokenCursor): Expression | undefined {
  const { kind } = cursor.peek();
  const keyword = cursor.keyword();
  if (kind === "number" || (keyword === "-" && cursor.peek(1).kind === "number")) return parseNumber(cursor);
  if (kind === "string") {
    let value = "";
    while (cursor.peek().kind === "string") value += cursor.string();
    return text(value);
  }
  if (keyword === "NULL" || keyword === "TRUE" || keyword === "FALSE") {
    cursor.next();
    return keyword === "NULL" ? literal(null, types.void) : literal(keyword === "TRUE", types.boolean);
  }
  if (keyword === "INTERVAL") return acceptInterval(cursor);
  const typed = TYPED_LITERALS.get(keyword);
  if (!typed || cursor.peek(1).kind !== "string") return undefined;
  cursor.next();
  const { offset } = cursor;
  const value = typed[1](cursor.string());
  if (value !== undefined) return literal(value, typed[0]);
  const remedy = "Write it like DATE '2024-01-31', TIMESTAMP '2024-01-31 10:00:00' or X'00FF'.";
  throw cursor.error(`this is not a valid ${keyword} literal.`, remedy, offset);
}

function parseNumber(cursor: TokenCursor): Expression {
  const { offset } = cursor;
  const sign = cursor.accept("-") ? "-" : "";
  const written = cursor.next().text.toUpperCase();
  const digits = written.replace(/[A-Z]+$/, "");
  const number = numberOf(sign + digits, written.slice(digits.length));
  if (number) return number;
  throw cursor.error("this number does not fit its type.", "Use a wider type: 1L, 1BD or 1D.", offset);
}

function numberOf(digits: string, suffix: string): Expression | undefined {
  if (suffix === "F" || suffix === "D" || (suffix === "" && digits.includes("E"))) {
    const value = suffix === "F" ? Math.fround(Number(digits)) : Number(digits);
    return Number.isFinite(value) ? literal(value, suffix === "F" ? types.float : types.double) : undefined;
  }
  const parsed = parseDecimal(digits);
  if (!parsed) return undefined;
  const { unscaled, scale } = parsed;
  const candidates = /[.E]/.test(digits) ? [] : (INTEGER_SUFFIXES[suffix] ?? []);
  const integer = candidates.find((type) => BigInt.asIntN(integerBits(type), unscaled) === unscaled);
  if (integer) return literal(integer.kind === "long" ? unscaled : Number(unscaled), integer);
  if (suffix !== "" && suffix !== "BD") return undefined;
  const value = scale < 0 ? unscaled * powerOfTen(-scale) : unscaled;
  const precision = Math.max(String(value < 0n ? -value : value).length, scale);
  return precision <= 38 ? literal(value, types.decimal(precision, Math.max(scale, 0))) : undefined;
}

function unitOf(word: string): string | undefined {
  const unit = word.toUpperCase().replace(/S$/, "");
  return TIME_UNITS.has(unit) && unit !== "QUARTER" && unit !== "DAYOFYEAR" ? unit : undefined;
}

/** `INTERVAL 1 DAY 2 HOURS` is the call `interval(1, 'DAY', 2, 'HOUR')`. */
function acceptInterval(cursor: TokenCursor): Expression | undefined {
  const startsAmount = (ahead: number): boolean => {
    const at = ["+", "-"].includes(cursor.keyword(ahead)) ? ahead + 1 : ahead;
    return ["number", "string"].includes(cursor.peek(at).kind) && unitOf(cursor.keyword(at + 1)) !== undefined;
  };
  if (!startsAmount(1) && !["number", "string"].includes(cursor.peek(1).kind)) return undefined;
  const { start } = cursor.next();
  const words = startsAmount(0) ? [] : cursor.next().text.trim().split(/\s+/);
  while (startsAmount(0)) {
    const sign = cursor.peek().kind === "symbol" ? cursor.next().text : "";
    words.push(sign + cursor.next().text.trim(), cursor.next().text);
  }
  const args: Expression[] = [];
  for (let at = 0; at < words.length; at += 2) {
    const unit = unitOf(words[at + 1] ?? "");
    if (!unit || !/^[+-]?\d{1,18}$/.test(words[at]) || cursor.at("TO")) {
      const remedy = "Write whole numbers with units, like INTERVAL 1 DAY 12 HOURS.";
      throw cursor.error("this form of interval is not supported.", remedy, start);
    }
    args.push(literal(BigInt(words[at]), types.long), text(unit));
  }
  return { kind: "call", name: "interval", args };
}
