import { structOf } from "../actions/schemas.js";
import { partitionVector } from "../partitions/columns.js";
import { physicalName } from "../schema/column-mapping.js";
import { resolveColumn } from "../schema/tools.js";
import { type ColumnPath, type StructType, types } from "../schema/types.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { hasBounds, type StatisticsColumn, statisticsColumns } from "../transaction/write/statistics-columns.js";
import type { Batch, StructVector } from "../vectors/vector.js";

/** The type of `stats_parsed`. `clustering` has physical paths. */
export function statisticsType(snapshot: Snapshot, clustering: readonly ColumnPath[]): StructType {
  const columns = statisticsColumns(snapshot, clustering);
  const bounds = nest(columns.filter(({ type }) => hasBounds(type)));
  const counts = nest(columns.map(({ path }) => ({ path, type: types.long })));
  // Parquet cannot hold a struct without fields.
  return structOf({
    numRecords: types.long,
    ...(bounds.fields.length > 0 && { minValues: bounds, maxValues: bounds }),
    ...(counts.fields.length > 0 && { nullCount: counts }),
    tightBounds: types.boolean,
  });
}

function nest(columns: readonly StatisticsColumn[]): StructType {
  const groups = new Map<string, StatisticsColumn[]>();
  for (const { path, type } of columns)
    groups.set(path[0], [...(groups.get(path[0]) ?? []), { path: path.slice(1), type }]);
  return types.struct(
    [...groups].map(([name, group]) => types.field(name, group[0].path.length === 0 ? group[0].type : nest(group))),
  );
}

/** The type of `partitionValues_parsed`. */
export function partitionType({ schema, partitionColumns, columnMapping }: Snapshot): StructType {
  const fields = partitionColumns.map((name) => resolveColumn(schema, [name]).field);
  return types.struct(fields.map((field) => types.field(physicalName(field, columnMapping), field.type)));
}

/** The `partitionValues` of a batch of adds, each as its column's type. */
export function parsePartitionColumns(adds: Batch, type: StructType): StructVector {
  const all = new Uint8Array(adds.length).fill(1);
  const children = type.fields.map((field) => partitionVector(adds, { ...field, key: field.name }, all));
  return { layout: "struct", length: adds.length, validity: null, children };
}
