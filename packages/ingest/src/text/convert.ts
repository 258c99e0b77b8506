import { decodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { allocateNumbers, createVectorBuilder, type Value, type Vector } from "@delta-kernel/kernel/vectors";
import { ISO_FORMAT } from "./dates.js";
import { fastBoolean, fastDate, fastDouble, fastInteger, fastTimestamp } from "./fast-parse.js";
import type { ScalarRule } from "./scalar.js";

/** One column of texts, as ranges of shared UTF-8 bytes. */
export interface TextColumn {
  readonly length: number;
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly validity: Uint8Array | null;
}

/** Reads a text that the quick parsers passed on. For one that does not fit, it notes that and gives null. */
export type SlowParser = (text: string, row: number) => Value;

type FastParser = (bytes: Uint8Array, start: number, end: number) => number;

const INTEGER_LIMITS = { byte: 2 ** 7, short: 2 ** 15, integer: 2 ** 31 } as const;
const never: FastParser = () => Number.NaN;

/** A column of texts as a vector of the rule's type. */
export function convertColumn(column: TextColumn, rule: ScalarRule, slow: SlowParser): Vector {
  const { type } = rule;
  const iso = (rule.dateFormat ?? ISO_FORMAT) === ISO_FORMAT;
  switch (type.kind) {
    case "string":
      return copyStrings(column);
    case "long":
      return toBigInts(column, fastInteger, slow);
    case "timestamp":
    case "timestamp_ntz":
      return toBigInts(column, iso ? fastTimestamp : never, slow);
    case "date":
      return toNumbers(column, rule, iso ? fastDate : never, slow);
    case "boolean":
      return toNumbers(column, rule, fastBoolean, slow);
    case "float":
    case "double": {
      const mark = rule.decimal.charCodeAt(0);
      return toNumbers(column, rule, (bytes, start, end) => fastDouble(bytes, start, end, mark), slow);
    }
    case "byte":
    case "short":
    case "integer":
      return toNumbers(column, rule, integerWithin(INTEGER_LIMITS[type.kind]), slow);
    default:
      return toValues(column, rule, slow);
  }
}

function integerWithin(limit: number): FastParser {
  return (bytes, start, end) => {
    const value = fastInteger(bytes, start, end);
    return Math.abs(value) < limit ? value : Number.NaN;
  };
}

function copyStrings({ length, bytes: source, starts, ends, validity }: TextColumn): Vector {
  const offsets = new Int32Array(length + 1);
  for (let row = 0; row < length; row++) offsets[row + 1] = offsets[row] + ends[row] - starts[row];
  const bytes = new Uint8Array(offsets[length]);
  const from = new DataView(source.buffer, source.byteOffset, source.length);
  const to = new DataView(bytes.buffer);
  for (let row = 0; row < length; row++) {
    const end = ends[row];
    let next = starts[row];
    let at = offsets[row];
    for (; next + 4 <= end; next += 4, at += 4) to.setInt32(at, from.getInt32(next, true), true);
    while (next < end) bytes[at++] = source[next++];
  }
  return { layout: "bytes", length, validity, offsets, bytes };
}

/** The rows that stay null, which grow by those that turn out to be bad. */
function ownValidity({ validity, length }: TextColumn): Uint8Array {
  return validity ? validity.slice() : new Uint8Array(length).fill(1);
}

function toNumbers(column: TextColumn, rule: ScalarRule, fast: FastParser, slow: SlowParser): Vector {
  const { length, bytes, starts, ends } = column;
  const values = allocateNumbers(rule.type, length);
  const validity = ownValidity(column);
  for (let row = 0; row < length; row++) {
    if (validity[row] === 0) continue;
    const quick = fast(bytes, starts[row], ends[row]);
    const value = Number.isNaN(quick) ? slow(decodeUtf8(bytes, starts[row], ends[row]), row) : quick;
    if (value === null) validity[row] = 0;
    else values[row] = Number(value);
  }
  return { layout: "number", length, validity: validity.includes(0) ? validity : null, values };
}

function toBigInts(column: TextColumn, fast: FastParser, slow: SlowParser): Vector {
  const { length, bytes, starts, ends } = column;
  const values = new BigInt64Array(length);
  const halves = new Int32Array(values.buffer);
  const validity = ownValidity(column);
  for (let row = 0; row < length; row++) {
    if (validity[row] === 0) continue;
    const quick = fast(bytes, starts[row], ends[row]);
    if (Number.isNaN(quick)) {
      const value = slow(decodeUtf8(bytes, starts[row], ends[row]), row);
      if (value === null) validity[row] = 0;
      else values[row] = value as bigint;
    } else {
      halves[2 * row] = quick;
      halves[2 * row + 1] = Math.floor(quick / 2 ** 32);
    }
  }
  return { layout: "bigint", length, validity: validity.includes(0) ? validity : null, values };
}

function toValues({ length, bytes, starts, ends, validity }: TextColumn, rule: ScalarRule, slow: SlowParser): Vector {
  const builder = createVectorBuilder(rule.type);
  for (let row = 0; row < length; row++) {
    builder.append(validity?.[row] === 0 ? null : slow(decodeUtf8(bytes, starts[row], ends[row]), row));
  }
  return builder.finish();
}
