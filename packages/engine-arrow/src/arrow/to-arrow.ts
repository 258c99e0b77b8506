import type { StructType } from "@delta-kernel/kernel";
import {
  type Batch,
  batchOf,
  countSelected,
  type ListVector,
  type MapVector,
  sliceVector,
  type Vector,
} from "@delta-kernel/kernel/vectors";
import * as arrow from "apache-arrow";
import { packBits } from "./bits.js";
import { toArrowSchema } from "./schema.js";

const schemas = new WeakMap<StructType, arrow.Schema>();

/** A batch as an Arrow record batch, which shares its values' buffers. */
export function toRecordBatch(batch: Batch): arrow.RecordBatch {
  const schema = schemas.get(batch.schema) ?? toArrowSchema(batch.schema);
  schemas.set(batch.schema, schema);
  const rows: Vector = { layout: "struct", length: batch.length, validity: null, children: batch.columns };
  return new arrow.RecordBatch(schema, toData(rows, new arrow.Struct(schema.fields)) as arrow.Data<arrow.Struct>);
}

/** Batches as one Arrow table, which has the schema even if there are no rows. */
export function toArrowTable(schema: StructType, batches: readonly Batch[]): arrow.Table {
  const parts = batches.length > 0 ? batches : [batchOf(schema, [])];
  return new arrow.Table(parts.map((batch) => toRecordBatch({ ...batch, schema })));
}

function toData(vector: Vector, type: arrow.DataType): arrow.Data {
  const { length, validity } = vector;
  if (vector.layout === "null") return new arrow.Data(type, 0, length, length);
  const nullCount = validity === null ? 0 : length - countSelected(validity);
  const nullBitmap = validity === null || nullCount === 0 ? new Uint8Array(0) : packBits(validity);
  const data = (offsets?: Int32Array, values?: ArrayBufferView, children: arrow.Data[] = []): arrow.Data =>
    new arrow.Data(
      type,
      0,
      length,
      nullCount,
      [offsets, values, nullBitmap] as Partial<arrow.Data["buffers"]>,
      children,
    );
  switch (vector.layout) {
    case "number":
      return data(undefined, type.typeId === arrow.Type.Bool ? packBits(vector.values) : vector.values);
    case "bigint":
      return data(undefined, vector.values);
    case "decimal":
      return data(undefined, new Uint32Array(vector.words.buffer, vector.words.byteOffset, length * 4));
    case "bytes":
      return data(fromZero(vector.offsets), vector.bytes.subarray(vector.offsets[0], vector.offsets[length]));
    case "struct": {
      const children = vector.children.map((child, index) => toData(child, type.children[index].type));
      return data(undefined, undefined, children);
    }
    case "list":
    case "map":
      return data(fromZero(vector.offsets), undefined, [toData(itemsOf(vector), type.children[0].type)]);
  }
}

function itemsOf(vector: ListVector | MapVector): Vector {
  const items: Vector =
    vector.layout === "list"
      ? vector.elements
      : { layout: "struct", length: vector.keys.length, validity: null, children: [vector.keys, vector.values] };
  return sliceVector(items, vector.offsets[0], vector.offsets[vector.length]);
}

function fromZero(offsets: Int32Array): Int32Array {
  const first = offsets[0];
  return first === 0 ? offsets : offsets.map((offset) => offset - first);
}
