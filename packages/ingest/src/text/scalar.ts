import type { DataType } from "@delta-kernel/kernel";
import { sparkTypeName } from "@delta-kernel/kernel/expressions";
import { MICROS_PER_DAY } from "@delta-kernel/kernel/toolkit";
import { textToValue, type Value } from "@delta-kernel/kernel/vectors";
import { type Fault, flag, guessedWrong, malformed, quoted } from "../errors.js";
import { CLEAR_FORMATS, type DateFormat } from "./dates.js";
import { type DecimalMark, looksLikeCode, plainNumber, survivesDouble } from "./numbers.js";

/** How one column's texts are read. */
export interface ScalarRule {
  readonly type: DataType;
  /** Whether the type was inferred. Then only what inference would have given that type is taken. */
  readonly guessed: boolean;
  readonly decimal: DecimalMark;
  /** Tried before the spellings that are never ambiguous. */
  readonly dateFormat?: DateFormat;
}

const TRUE_WORDS = ["true", "t", "yes", "y", "1"];
const FALSE_WORDS = ["false", "f", "no", "n", "0"];

/** Whether a type holds numbers. */
export function isNumeric(type: DataType): boolean {
  return ["byte", "short", "integer", "long", "float", "double", "decimal"].includes(type.kind);
}

/** Whether a type holds dates or times. */
export function isTemporal(type: DataType): boolean {
  return type.kind === "date" || type.kind === "timestamp" || type.kind === "timestamp_ntz";
}

/** The value of a text, or `undefined` if it has none of the rule's type, or would lose a digit. */
export function parseScalar(text: string, rule: ScalarRule): Value | undefined {
  const { type } = rule;
  if (isNumeric(type)) return parseNumber(text, rule);
  if (isTemporal(type)) return parseTime(text, rule);
  if (type.kind !== "boolean") return textToValue(type, text);
  const word = text.toLowerCase();
  if (rule.guessed) return textToValue(type, word);
  return TRUE_WORDS.includes(word) ? true : FALSE_WORDS.includes(word) ? false : undefined;
}

function parseNumber(text: string, { type, guessed, decimal }: ScalarRule): Value | undefined {
  const plain = plainNumber(guessed ? text : text.normalize("NFKC").replace("−", "-"), decimal);
  if (plain === undefined) return undefined;
  if (guessed && type.kind === "double" && !survivesDouble(plain)) return undefined;
  // A long must be spelt as one: in 12E3 or 1.0, the spelling may be what matters.
  if (guessed && (looksLikeCode(text) || (type.kind === "long" && /[.eE]/.test(plain)))) return undefined;
  return textToValue(type, plain);
}

function parseTime(text: string, { type, dateFormat }: ScalarRule): Value | undefined {
  let moment = dateFormat?.parse(text);
  // Under yyyy-dd-MM, a text that only fits as yyyy-MM-dd is a mistake.
  if (!moment && /^yyyy.?dd/.test(dateFormat?.pattern ?? "")) return undefined;
  for (const format of CLEAR_FORMATS) moment ??= format.parse(text);
  if (!moment) return undefined;
  if (type.kind === "timestamp") return moment.local - (moment.offset ?? 0n);
  if (moment.offset) return undefined;
  if (type.kind === "timestamp_ntz") return moment.local;
  return moment.local % MICROS_PER_DAY === 0n ? Number(moment.local / MICROS_PER_DAY) : undefined;
}

/** The fault of a value that does not fit its column. */
export function misfit(text: string, column: string, { type, guessed }: Pick<ScalarRule, "type" | "guessed">): Fault {
  const problem = `${quoted(text)} does not fit the type ${sparkTypeName(type)}`;
  if (guessed) return guessedWrong(`${problem}, which earlier records suggested`, column);
  return { ...malformed(problem, remedyFor(text, type)), column };
}

function remedyFor(text: string, type: DataType): string {
  if (!/\d/.test(text)) return `Correct it, or if it means "no value" in CSV, pass ${flag("nullText")}.`;
  if (isTemporal(type) && /^\d{5}(?:\.\d+)?$/.test(text))
    return "It looks like a spreadsheet's day number: format the cells as dates, and export again.";
  if (isTemporal(type)) return `Correct it, or give its pattern with ${flag("dateFormat")}.`;
  return isNumeric(type) && text.includes(",") ? `Correct it, or set ${flag("decimal")}.` : "Correct it.";
}

/** The fault of a null in a column that must have a value. */
export function missing(column: string): Fault {
  return {
    ...malformed("the column is NOT NULL, and has no value", "Fill it in."),
    column,
  };
}
