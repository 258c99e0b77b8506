import type { DataType } from "@delta-kernel/kernel";
import { parseTimestamp } from "@delta-kernel/kernel/toolkit";
import { CLEAR_FORMATS, DAY_FIRST_FORMATS, type DateFormat, ISO_FORMAT, MONTH_FIRST_FORMATS } from "./dates.js";
import { type DecimalMark, looksLikeCode, NumberRange, plainNumber } from "./numbers.js";
import { isNumeric, isTemporal } from "./scalar.js";

/** A cell to point at in a message. */
export interface Example {
  readonly text: string;
  readonly line: number;
}

/** Longer text is no number or date that we would take. */
const MAX_VALUE_LENGTH = 100;
/** A new column with this many cells of plain text is text, and needs no more looking at. */
const ENOUGH_TEXT = 100;
const PLAIN_ISO = /^[1-9]\d{3}-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d(?:\.\d{1,6})?Z?)?$/;
const ALL_FORMATS = [...CLEAR_FORMATS, ...DAY_FIRST_FORMATS, ...MONTH_FIRST_FORMATS];

/** Counts the ways in which one column's texts can be read, so that the notation can be chosen once all are seen. */
export class TextProfile {
  count = 0;
  booleans = 0;
  private codes = 0;
  private bareExponents = 0;
  private fractions = 0;
  hasTime = false;
  readonly numbers: Record<DecimalMark, { count: number; range: NumberRange }> = {
    ".": { count: 0, range: new NumberRange() },
    ",": { count: 0, range: new NumberRange() },
  };
  readonly dates = new Map<DateFormat, number>();
  /** A text that is two numbers, such as 1.234, or two dates, such as 03/04/2024. */
  twoNumbers: Example | undefined;
  twoDates: Example | undefined;
  /** The first text that is nothing else, and how many there are. */
  firstText: Example | undefined;
  texts = 0;
  /** Texts such as $12.50 or 3 kg, and numbers that would be recent dates in a spreadsheet. */
  amounts = 0;
  dayNumbers = 0;
  private readonly formats: readonly DateFormat[];

  /** `type` is the column's in the table, if it is there. */
  constructor(
    readonly type: DataType | undefined,
    given: DateFormat | undefined,
  ) {
    this.formats = given ? [given, ISO_FORMAT] : ALL_FORMATS;
  }

  /** Whether some numbers are more likely codes, which keeps a new column text. `12E3` is one unless others are fractions. */
  get hasCodes(): boolean {
    return this.codes > 0 || (this.bareExponents > 0 && this.fractions === 0);
  }

  /** Whether more texts could still change anything. */
  get open(): boolean {
    return this.type ? isNumeric(this.type) || isTemporal(this.type) : this.texts < ENOUGH_TEXT;
  }

  add(text: string, line: () => number): void {
    this.count++;
    if (this.formats === ALL_FORMATS && this.addPlainIso(text)) return;
    if (text.length <= MAX_VALUE_LENGTH) {
      if (/^(?:true|false)$/i.test(text)) return void this.booleans++;
      const number = this.addNumber(text, line);
      // A number is a date only under a format such as yyyyMMdd, which is never guessed.
      if ((!number || this.formats !== ALL_FORMATS) && this.addDate(text, line)) return;
      if (number) return;
    }
    this.texts++;
    if (/^(?:\p{Sc} ?-?\d[\d.,]*|-?\d[\d.,]*(?: ?[\p{Sc}%]| \p{L}{1,3}))$/u.test(text)) this.amounts++;
    this.firstText ??= { text, line: line() };
  }

  /** The commonest spelling is no other, so it spares trying the rest. */
  private addPlainIso(text: string): boolean {
    if (!PLAIN_ISO.test(text) || parseTimestamp(text) === undefined) return false;
    this.dates.set(ISO_FORMAT, (this.dates.get(ISO_FORMAT) ?? 0) + 1);
    this.hasTime ||= text.length > "yyyy-mm-dd".length;
    return true;
  }

  private addNumber(text: string, line: () => number): boolean {
    const isDigits = /^\d+$/.test(text);
    const point = isDigits ? text : plainNumber(text, ".");
    const comma = isDigits ? text : plainNumber(text, ",");
    if (point === undefined && comma === undefined) return false;
    for (const [mark, plain] of [
      [".", point],
      [",", comma],
    ] as const) {
      if (plain === undefined) continue;
      this.numbers[mark].count++;
      if (!this.type) this.numbers[mark].range.add(plain);
    }
    if (looksLikeCode(text)) this.codes++;
    if (/^\d+[eE]\d+$/.test(text)) this.bareExponents++;
    else if (/\D/.test(text.slice(1))) this.fractions++;
    if (/^[34]\d{4}(?:[.,]\d+)?$/.test(text)) this.dayNumbers++;
    if (point !== undefined && comma !== undefined && point !== comma) this.twoNumbers ??= { text, line: line() };
    return true;
  }

  private addDate(text: string, line: () => number): boolean {
    let first: bigint | undefined;
    for (const format of this.formats) {
      const moment = format.parse(text);
      if (!moment) continue;
      this.dates.set(format, (this.dates.get(format) ?? 0) + 1);
      this.hasTime ||= moment.hasTime;
      if (first !== undefined && first !== moment.local && this.formats === ALL_FORMATS)
        this.twoDates ??= { text, line: line() };
      first ??= moment.local;
    }
    return first !== undefined;
  }
}
