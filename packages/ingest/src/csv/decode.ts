import type { DataType, StructField } from "@delta-kernel/kernel";
import { encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import {
  concatVectors,
  constantVector,
  filterBatch,
  takeVector,
  type Value,
  type Vector,
} from "@delta-kernel/kernel/vectors";
import { type Fault, flag, guessedWrong, malformed } from "../errors.js";
import { parseJsonCell } from "../json/record-decoder.js";
import type { CsvOptions } from "../options.js";
import { convertColumn, type TextColumn } from "../text/convert.js";
import { isRequired, withoutMarks } from "../text/plan.js";
import { isNumeric, isTemporal, misfit, missing, parseScalar, type ScalarRule } from "../text/scalar.js";
import type { Decoded } from "../text/text-reader.js";
import type { DataRows } from "./data-rows.js";
import type { Layout } from "./layout.js";

/** A column of a file, and what it becomes. */
export interface CsvColumn {
  /** Its position in a row. */
  readonly index: number;
  readonly field: StructField;
  readonly rule: ScalarRule;
  /** What an empty cell stands for. */
  readonly fallback: Value;
}

/** Turns the rows of one file into batches. */
export class CsvDecoder {
  private readonly nullTexts: readonly Uint8Array[];
  private readonly schema;

  /** `unnamed` are the positions that have neither a name nor, as far as was seen, a value. */
  constructor(
    private readonly columns: readonly CsvColumn[],
    private readonly unnamed: readonly number[],
    private readonly layout: Layout,
    private readonly options: CsvOptions,
  ) {
    this.nullTexts = (options.nullText ?? []).map(encodeUtf8);
    this.schema = withoutMarks({ kind: "struct", fields: columns.map((column) => column.field) });
  }

  decode(data: DataRows): Decoded {
    const { rows, picked } = data;
    const faults = new Map<number, Fault>();
    const fail = (at: number, fault: Fault): null => {
      if (!faults.has(at)) faults.set(at, fault);
      return null;
    };
    for (let at = 0; at < picked.length; at++) {
      const fault = this.checkShape(data, picked[at]);
      if (fault) fail(at, fault);
    }
    const columns = this.columns.map((column) => this.decodeColumn(data, column, fail));
    const good = new Uint8Array(picked.length).fill(1);
    const bad = [...faults]
      .sort(([a], [b]) => a - b)
      .map(([at, fault]) => {
        good[at] = 0;
        return { line: rows.line(picked[at]), text: rows.text(picked[at]), fault };
      });
    return { batch: filterBatch({ schema: this.schema, length: picked.length, columns }, good), bad };
  }

  private checkShape({ rows }: DataRows, row: number): Fault | undefined {
    const width = rows.width(row);
    const { names } = this.layout;
    if (width === names.length && this.unnamed.length === 0) return undefined;
    if (width === 0)
      return malformed(
        "a quote is not closed where its cell ends",
        `Double the quotes inside cells, or set ${flag("quote")}.`,
      );
    const counts = `the row has ${width} ${width === 1 ? "cell" : "cells"}, where ${names.length} are expected`;
    if (width > names.length && !rows.isBlank(row, names.length)) {
      return malformed(counts, `Quote the cells that hold the delimiter, or set ${flag("delimiter")}.`);
    }
    if (width <= names.findLastIndex(Boolean) && !this.options.allowShortRows) {
      return malformed(
        counts,
        `Check that the file is whole, or pass ${flag("allowShortRows")} or ${flag("footerRows")}.`,
      );
    }
    const used = this.unnamed.find((column) => rows.cell(row, column) !== "");
    return used === undefined
      ? undefined
      : guessedWrong(`cell ${used + 1} has a value, in a column that has no name and was empty`);
  }

  private decodeColumn(
    data: DataRows,
    { index, field, rule, fallback }: CsvColumn,
    fail: (at: number, fault: Fault) => null,
  ): Vector {
    const texts = this.textsOf(
      data,
      index,
      ["string", "binary"].includes(rule.type.kind) && !this.layout.quotedEmptyIsNull,
    );
    const vector = convertColumn(texts, rule, (text, at) => {
      const value = parseCell(text, rule);
      return value === undefined ? fail(at, misfit(text, field.name, rule)) : value;
    });
    const { validity, length } = texts;
    if (validity === null) return vector;
    if (fallback !== null) {
      const rows = Int32Array.from(validity, (valid, at) => (valid ? at : length));
      return takeVector(concatVectors([vector, constantVector(rule.type, fallback, 1)]), rows);
    }
    for (let at = 0; isRequired(field) && at < length; at++) if (validity[at] === 0) fail(at, missing(field.name));
    return vector;
  }

  private textsOf({ rows, picked }: DataRows, column: number, keepsEmpty: boolean): TextColumn {
    const { length } = picked;
    const { bytes } = rows;
    const bounds = rows.bounds.values;
    const firstBound = rows.firstBound.values;
    const starts = new Int32Array(length);
    const ends = new Int32Array(length);
    const validity = new Uint8Array(length);
    const hasNullTexts = this.nullTexts.length > 0;
    for (let at = 0; at < length; at++) {
      const bound = firstBound[picked[at]] + 2 * column;
      if (bound >= firstBound[picked[at] + 1]) continue;
      const isQuoted = bounds[bound] < 0;
      const start = isQuoted ? ~bounds[bound] : bounds[bound];
      const end = bounds[bound + 1];
      // Quotes keep a text from meaning null, as they do in databases.
      if (!(isQuoted && keepsEmpty) && (start === end || (hasNullTexts && this.isNullText(bytes, start, end))))
        continue;
      starts[at] = start;
      ends[at] = end;
      validity[at] = 1;
    }
    return { length, bytes, starts, ends, validity: validity.includes(0) ? validity : null };
  }

  private isNullText(bytes: Uint8Array, start: number, end: number): boolean {
    return this.nullTexts.some(
      (text) => text.length === end - start && text.every((byte, at) => byte === bytes[start + at]),
    );
  }
}

/** A cell's value. Nested values are JSON, as in the CSV that we print. */
export function parseCell(text: string, rule: ScalarRule): Value | undefined {
  const { kind } = rule.type;
  if (kind === "array" || kind === "map" || kind === "struct") return parseJsonCell(text, rule.type);
  return parseScalar(kind === "string" ? text : text.trim(), rule);
}

/** The text that `useTypeDefaults` reads in place of an empty cell. */
export function typeDefault(type: DataType): string | undefined {
  if (isNumeric(type) || type.kind === "boolean") return type.kind === "boolean" ? "false" : "0";
  if (isTemporal(type)) return "1900-01-01";
  return type.kind === "string" || type.kind === "binary" ? "" : undefined;
}
