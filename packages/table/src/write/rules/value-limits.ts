import type { ColumnPath, DataType, DecimalType, StructType } from "@delta-kernel/kernel";
import { fitsPrecision } from "@delta-kernel/kernel/toolkit";
import {
  type Batch,
  type BytesVector,
  type DecimalVector,
  decimalAt,
  isValid,
  stringAt,
} from "@delta-kernel/kernel/vectors";
import { stringTooLong, valueDoesNotFit } from "../errors.js";
import { visitVectors } from "../items.js";
import { type BoundedString, isBounded, spell, withBounds } from "./string-lengths.js";

/** The check of the limits that a vector's layout does not enforce: lengths of strings and digits of decimals. */
export function compileValueLimits(schema: StructType): (batch: Batch) => void {
  const fields = schema.fields.map(withBounds);
  const hasLimit = (type: DataType): boolean => type.kind === "decimal" || isBounded(type);
  return (batch) =>
    visitVectors(fields, batch.columns, hasLimit, (vector, type, path) => {
      if (isBounded(type)) checkLengths(vector as BytesVector, type, path);
      if (type.kind === "decimal") checkDigits(vector as DecimalVector, type, path);
    });
}

function checkLengths(vector: BytesVector, type: BoundedString, path: ColumnPath): void {
  const { offsets, bytes } = vector;
  for (let row = 0; row < vector.length; row++) {
    if (offsets[row + 1] - offsets[row] <= type.bound.length || !isValid(vector, row)) continue;
    let characters = 0;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) if ((bytes[at] & 0xc0) !== 0x80) characters++;
    if (characters > type.bound.length) {
      throw stringTooLong({ path, type, value: stringAt(vector, row) }, spell(type).toUpperCase());
    }
  }
}

// Arrow does not hold a decimal to its declared precision, and Parquet would cut the extra digits off.
function checkDigits(vector: DecimalVector, type: DecimalType, path: ColumnPath): void {
  for (let row = 0; row < vector.length; row++) {
    const value = decimalAt(vector.words, row);
    if (!fitsPrecision(value, type.precision) && isValid(vector, row))
      throw valueDoesNotFit({ path, type, value }, type);
  }
}
