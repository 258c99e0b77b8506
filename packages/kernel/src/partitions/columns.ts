import type { PartitionValues } from "../actions/actions.js";
import { DeltaError, isDeltaError } from "../errors/delta-error.js";
import { textReader } from "../log/file-columns.js";
import type { DataType } from "../schema/types.js";
import { encodeUtf8 } from "../text/utf8.js";
import { columnAt, isValid, stringAt } from "../vectors/access.js";
import { vectorOf } from "../vectors/create.js";
import { takeVector } from "../vectors/take.js";
import type { Batch, BytesVector, MapVector, Selection, Value, Vector } from "../vectors/vector.js";
import { parsePartitionValue } from "./values.js";

/** A partition column, and the key of its values in the log. */
export interface PartitionColumn {
  readonly name: string;
  readonly key: string;
  readonly type: DataType;
}

/** A file's text for a partition column. A key that differs only in case counts, as it does for columns. */
export function partitionTextOf(values: PartitionValues, key: string): string | null {
  if (Object.hasOwn(values, key)) return values[key];
  const lower = key.toLowerCase();
  return Object.entries(values).find(([name]) => name.toLowerCase() === lower)?.[1] ?? null;
}

/** Like {@link parsePartitionValue}, with the column and the file named in its error. */
export function partitionValueOf(text: string | null, column: Omit<PartitionColumn, "key">, file: () => string): Value {
  try {
    return parsePartitionValue(text, column.type);
  } catch (error) {
    if (!isDeltaError(error)) throw error;
    const details = { ...error.details, column: column.name, file: file() };
    throw new DeltaError(error.code, `In column "${column.name}" of ${details.file}: ${error.problem}`, error.remedy, {
      details,
    });
  }
}

function holds({ bytes, offsets }: BytesVector, row: number, other: Uint8Array, start: number, end: number): boolean {
  const first = offsets[row];
  if (offsets[row + 1] - first !== end - start) return false;
  for (let at = end - start - 1; at >= 0; at--) if (bytes[first + at] !== other[start + at]) return false;
  return true;
}

/** For each selected row, the entry of `maps` that holds the column's value; -1 for a null and for the other rows. */
function findEntries(maps: MapVector, key: string, selection: Selection): Int32Array {
  const keys = maps.keys as BytesVector;
  const wanted = encodeUtf8(key);
  const entries = new Int32Array(maps.length).fill(-1);
  for (let row = 0; row < maps.length; row++) {
    if (selection[row] === 0 || !isValid(maps, row)) continue;
    const end = maps.offsets[row + 1];
    let entry = maps.offsets[row];
    while (entry < end && !holds(keys, entry, wanted, 0, wanted.length)) entry++;
    if (entry === end) {
      entry = maps.offsets[row];
      while (entry < end && stringAt(keys, entry).toLowerCase() !== key.toLowerCase()) entry++;
    }
    if (entry < end && isValid(maps.values, entry)) entries[row] = entry;
  }
  return entries;
}

/**
 * The typed values of a partition column, from the `partitionValues` of a batch of adds. Each distinct text is
 * parsed once. Rows outside `selection` are null: a dead file's value may be of a type that the column no longer has.
 */
export function partitionVector(adds: Batch, column: PartitionColumn, selection: Selection): Vector {
  const maps = columnAt(adds, ["add", "partitionValues"])?.vector as MapVector;
  const pathOf = (row: number) => (): string => textReader(adds, ["add", "path"])(row) ?? "";
  const texts = maps.values as BytesVector;
  const { bytes, offsets } = texts;
  const codes = findEntries(maps, column.key, selection);
  const values: Value[] = [];
  const firstEntries: number[] = [];
  const codesByHash = new Map<number, number>();
  for (let row = 0; row < codes.length; row++) {
    const entry = codes[row];
    if (entry < 0) continue;
    let hash = 0;
    for (let at = offsets[entry]; at < offsets[entry + 1]; at++) hash = (Math.imul(hash, 31) + bytes[at]) | 0;
    let code = codesByHash.get(hash & 0x3fffffff);
    if (code === undefined || !holds(texts, firstEntries[code], bytes, offsets[entry], offsets[entry + 1])) {
      code = values.length;
      values.push(partitionValueOf(stringAt(texts, entry), column, pathOf(row)));
      firstEntries.push(entry);
      codesByHash.set(hash & 0x3fffffff, code);
    }
    codes[row] = code;
  }
  return takeVector(vectorOf(column.type, values), codes);
}
