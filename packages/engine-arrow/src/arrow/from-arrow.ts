import { type DataType, DeltaError, type StructType } from "@delta-kernel/kernel";
import {
  type Batch,
  concatVectors,
  nullVector,
  takeVector,
  type Vector,
  withValidity,
} from "@delta-kernel/kernel/vectors";
import * as arrow from "apache-arrow";
import { unpackBits } from "./bits.js";
import { fromArrowScalars } from "./from-arrow-scalars.js";
import { fromArrowSchema } from "./schema.js";

/**
 * An Arrow record batch as a batch, sharing buffers where the layouts agree. `schema` must be what
 * {@link fromArrowSchema} gives for it. A value that Delta cannot hold, such as a nanosecond, is `INVALID_VALUE`.
 */
export function fromRecordBatch(batch: arrow.RecordBatch, schema: StructType = fromArrowSchema(batch.schema)): Batch {
  const columns = schema.fields.map((field, index) => fromData(batch.data.children[index], field.type, field.name));
  return { schema, length: batch.numRows, columns };
}

function fromData(data: arrow.Data, type: DataType, column: string): Vector {
  const { length } = data;
  if (length === 0 || type.kind === "void" || data.nullCount === length) return nullVector(type, length);
  const validity = data.nullCount > 0 ? unpackBits(data.nullBitmap, data.offset, length) : null;
  if (data.dictionary) return fromDictionary(data, data.dictionary, validity, type, column);
  switch (type.kind) {
    case "struct": {
      const children = type.fields.map((field, index) =>
        fromData(data.children[index], field.type, `${column}.${field.name}`),
      );
      return withValidity({ layout: "struct", length, validity: null, children }, validity);
    }
    case "variant": {
      const names: string[] = data.type.children.map((child: arrow.Field) => child.name);
      const children = ["metadata", "value"].map((name) =>
        fromData(data.children[names.indexOf(name)], { kind: "binary" }, column),
      );
      return withValidity({ layout: "struct", length, validity: null, children }, validity);
    }
    case "array":
      return {
        layout: "list",
        length,
        validity,
        offsets: offsetsOf(data, column),
        elements: fromData(data.children[0], type.element, column),
      };
    case "map": {
      const [keys, values] = data.children[0].children;
      const offsets = offsetsOf(data, column);
      return {
        layout: "map",
        length,
        validity,
        offsets,
        keys: fromData(keys, type.key, column),
        values: fromData(values, type.value, column),
      };
    }
    default:
      return data.valueOffsets
        ? { layout: "bytes", length, validity, offsets: offsetsOf(data, column), bytes: data.values }
        : fromArrowScalars(data, validity, type, column);
  }
}

function fromDictionary(
  data: arrow.Data,
  dictionary: arrow.Vector,
  validity: Uint8Array | null,
  type: DataType,
  column: string,
): Vector {
  const entries = concatVectors(dictionary.data.map((part) => fromData(part, type, column)));
  const rows = new Int32Array(data.length);
  for (let row = 0; row < rows.length; row++) {
    const index = Number(data.values[row]);
    if (validity?.[row] === 0) rows[row] = -1;
    else if (index >= 0 && index < entries.length) rows[row] = index;
    else throw malformed(column);
  }
  return takeVector(entries, rows);
}

function offsetsOf(data: arrow.Data, column: string): Int32Array {
  const { length } = data;
  if (arrow.DataType.isFixedSizeList(data.type))
    return Int32Array.from({ length: length + 1 }, (_, row) => row * data.stride);
  const given: Int32Array | BigInt64Array = data.valueOffsets.subarray(0, length + 1);
  const offsets = given instanceof Int32Array ? given : Int32Array.from(given, Number);
  const limit = data.children[0]?.length ?? data.values.length;
  let ordered = offsets.length === length + 1 && offsets[0] >= 0 && Number(given[length]) <= limit;
  for (let row = 0; ordered && row < length; row++) ordered = offsets[row] <= offsets[row + 1];
  if (!ordered) throw malformed(column);
  return offsets;
}

function malformed(column: string): DeltaError {
  return new DeltaError(
    "INVALID_VALUE",
    `The Arrow data of "${column}" points outside its buffers.`,
    "Check the program that made it.",
    {
      details: { column },
    },
  );
}
