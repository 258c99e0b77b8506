import { readProperty } from "../../properties/definitions.js";
import { columnMappingMode, physicalPath } from "../../schema/column-mapping.js";
import { findColumn, leafColumns } from "../../schema/tools.js";
import { type ColumnPath, type DataType, types } from "../../schema/types.js";
import type { TableState } from "../metadata/definition.js";

const DEFAULT_INDEXED_COLUMNS = 32;
const WITHOUT_BOUNDS = new Set<DataType["kind"]>(["boolean", "binary", "variant", "void", "array", "map", "struct"]);

/** A field that files record statistics for. */
export interface StatisticsColumn {
  /** By physical names. */
  readonly path: ColumnPath;
  readonly type: DataType;
}

/** Whether statistics hold a minimum and a maximum for this type, and not just a null count. */
export function hasBounds(type: DataType): boolean {
  return !WITHOUT_BOUNDS.has(type.kind);
}

/** The fields that the table's properties ask statistics for, and its clustering columns, given by physical path. */
export function statisticsColumns(state: TableState, clustering: readonly ColumnPath[]): StatisticsColumn[] {
  const { configuration, partitionColumns } = state.metadata;
  const mode = columnMappingMode(state.protocol, state.metadata);
  const partitioned = new Set(partitionColumns.map((name) => name.toLowerCase()));
  const data = types.struct(state.schema.fields.filter((field) => !partitioned.has(field.name.toLowerCase())));
  const count = readProperty(configuration, "delta.dataSkippingNumIndexedCols") ?? DEFAULT_INDEXED_COLUMNS;
  const listed = readProperty(configuration, "delta.dataSkippingStatsColumns")?.flatMap(
    (path) => findColumn(data, path) ?? [],
  );
  return leafColumns(data).flatMap((leaf, index) => {
    const path = physicalPath(data, leaf.path, mode);
    const asked = listed ? listed.some((column) => startsWith(leaf.path, column.path)) : count < 0 || index < count;
    const wanted = asked || clustering.some((column) => startsWith(path, column));
    return wanted && leaf.field.type.kind !== "void" ? [{ path, type: leaf.field.type }] : [];
  });
}

function startsWith(path: ColumnPath, prefix: ColumnPath): boolean {
  return prefix.every((name, index) => path[index] === name);
}
