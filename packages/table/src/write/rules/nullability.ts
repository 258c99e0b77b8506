import type { ColumnPath, DataType, StructType } from "@delta-kernel/kernel";
import {
  type Batch,
  filterBatch,
  type ListVector,
  type MapVector,
  type StructVector,
  type Vector,
} from "@delta-kernel/kernel/vectors";
import { nullNotAllowed } from "../errors.js";
import { itemsOf } from "../items.js";

const EMPTY_PARTITION_NOTE = "An empty partition value counts as NULL.";
const NULL_PARENT_NOTE = "As in Spark, a field counts as NULL where its struct is.";

/** Rejects a batch that has a null where its schema allows none, at any depth. */
export function checkNullability(batch: Batch, partitionColumns: readonly number[]): void {
  batch.schema.fields.forEach(({ name, type, nullable }, index) => {
    const note =
      partitionColumns.includes(index) && batch.columns[index].layout === "bytes" ? EMPTY_PARTITION_NOTE : "";
    checkColumn(batch.columns[index], type, nullable, { path: [name], note, inCollection: false });
  });
}

interface Place {
  readonly path: ColumnPath;
  readonly note: string;
  readonly inCollection: boolean;
}

function hasNull(vector: Vector): boolean {
  return vector.validity?.subarray(0, vector.length).includes(0) ?? false;
}

function checkColumn(vector: Vector, type: DataType, nullable: boolean, place: Place): void {
  if (!nullable && hasNull(vector)) throw nullNotAllowed(place.path, place.note);
  const item = (name: string): Place => ({ path: [...place.path, name], note: "", inCollection: true });
  if (type.kind === "struct") {
    checkFields(vector as StructVector, type, place);
  } else if (type.kind === "array") {
    const list = vector as ListVector;
    checkColumn(itemsOf(list).of(list.elements), type.element, type.containsNull, item("element"));
  } else if (type.kind === "map") {
    const map = vector as MapVector;
    const items = itemsOf(map);
    checkColumn(items.of(map.keys), type.key, false, item("key"));
    checkColumn(items.of(map.values), type.value, type.valueContainsNull, item("value"));
  }
}

// Outside arrays and maps, Spark takes a null struct to break its fields' NOT NULL. It checks the rows that it only
// copies too, so it could never rewrite a file with such a row.
function checkFields(struct: StructVector, schema: StructType, place: Place): void {
  const all: Batch = { schema, length: struct.length, columns: struct.children };
  const checked = place.inCollection ? filterBatch(all, struct.validity) : all;
  const note = !place.inCollection && hasNull(struct) ? NULL_PARENT_NOTE : "";
  schema.fields.forEach(({ name, type, nullable }, index) => {
    checkColumn(checked.columns[index], type, nullable, { ...place, path: [...place.path, name], note });
  });
}
