import { structOf } from "../../actions/schemas.js";
import { physicalSchema } from "../../schema/column-mapping.js";
import { leafColumns, projectSchema } from "../../schema/tools.js";
import { type ColumnPath, type DataType, type StructType, types } from "../../schema/types.js";
import type { TableLayout } from "../../snapshot/layout.js";

/** Whether the minimum and maximum that writers record for a type can be relied on. */
export function hasBounds(type: DataType): boolean {
  return hasNullCount(type) && type.kind !== "binary" && !(type.kind === "string" && type.collation !== undefined);
}

/** Whether the count of nulls can be relied on. For arrays and maps, some writers count null elements. */
export function hasNullCount(type: DataType): boolean {
  return !["struct", "array", "map", "variant", "void"].includes(type.kind);
}

function mapLeaves(struct: StructType, change: (type: DataType) => DataType | undefined): StructType {
  return types.struct(
    struct.fields.flatMap(({ name, type }) => {
      const changed = type.kind === "struct" ? mapLeaves(type, change) : change(type);
      return !changed || (changed.kind === "struct" && changed.fields.length === 0) ? [] : [types.field(name, changed)];
    }),
  );
}

/** The schema of the statistics of some data columns, under their physical names. */
export function statisticsSchema(layout: TableLayout, columns: readonly ColumnPath[]): StructType {
  const physical = physicalSchema(projectSchema(layout.schema, columns), layout.columnMapping);
  const bounds = mapLeaves(physical, (type) => (hasBounds(type) ? type : undefined));
  const nullCount = mapLeaves(physical, () => types.long);
  const { fields } = structOf({ numRecords: types.long, minValues: bounds, maxValues: bounds, nullCount });
  return types.struct(fields.filter(({ type }) => type.kind !== "struct" || type.fields.length > 0));
}

/** The schema of all the statistics that a file of the table may have. */
export function fullStatisticsSchema(layout: TableLayout): StructType {
  const paths = leafColumns(layout.schema).map(({ path }) => path);
  const { fields } = statisticsSchema(
    layout,
    paths.filter(([name]) => !layout.partitionColumns.includes(name)),
  );
  return types.struct([...fields, types.field("tightBounds", types.boolean)]);
}
