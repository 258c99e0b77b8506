import { printColumnPath } from "../../expressions/index.js";
import { type Configuration, readProperty } from "../../properties/definitions.js";
import { invalidProperty } from "../../properties/errors.js";
import { type ColumnMappingMode, physicalName, physicalPath } from "../../schema/column-mapping.js";
import { findColumn, resolveColumn } from "../../schema/tools.js";
import type { ColumnPath, DataType, StructField, StructType } from "../../schema/types.js";

const STATISTICS_COLUMNS = "delta.dataSkippingStatsColumns";

/** The logical path of the column that has these physical names, if there still is one. */
export function logicalPath(schema: StructType, physical: ColumnPath, mode: ColumnMappingMode): ColumnPath | undefined {
  const path: string[] = [];
  let type: DataType = schema;
  for (const name of physical) {
    const fields: readonly StructField[] = type.kind === "struct" ? type.fields : [];
    const field = fields.find((candidate) => physicalName(candidate, mode) === name);
    if (!field) return undefined;
    path.push(field.name);
    type = field.type;
  }
  return path;
}

/** What the column at `path` in `before` is called in `after`, or `undefined` if it was dropped. */
export function followColumn(
  path: ColumnPath,
  before: StructType,
  after: StructType,
  mode: ColumnMappingMode,
): ColumnPath | undefined {
  return findColumn(before, path) && logicalPath(after, physicalPath(before, path, mode), mode);
}

/** Keeps the property that lists statistics columns in step with the columns that `follow` renames or drops. */
export function followStatisticsColumns(
  configuration: Configuration,
  follow: (path: ColumnPath) => ColumnPath | undefined,
): Configuration {
  const listed = readProperty(configuration, STATISTICS_COLUMNS);
  if (!listed) return configuration;
  const followed = listed.map(follow).filter((path) => path !== undefined);
  if (JSON.stringify(followed).toLowerCase() === JSON.stringify(listed).toLowerCase()) return configuration;
  const { [STATISTICS_COLUMNS]: _, ...others } = configuration;
  // Spark cannot parse an empty list.
  return followed.length === 0 ? others : { ...others, [STATISTICS_COLUMNS]: followed.map(printColumnPath).join(",") };
}

/** Refuses a new list of statistics columns that names a missing column, a partition column, or one column twice. */
export function checkStatisticsColumns(
  configuration: Configuration,
  schema: StructType,
  partitionColumns: readonly string[],
  before: Configuration | undefined,
): void {
  if (before?.[STATISTICS_COLUMNS] === configuration[STATISTICS_COLUMNS]) return;
  const seen = new Set<string>();
  for (const listed of readProperty(configuration, STATISTICS_COLUMNS) ?? []) {
    const { path } = resolveColumn(schema, listed);
    const name = printColumnPath(path);
    if (seen.has(name)) throw invalidProperty(STATISTICS_COLUMNS, `names ${name} twice`, "Name it once.");
    if (partitionColumns.includes(path[0])) {
      throw invalidProperty(STATISTICS_COLUMNS, `names the partition column ${name}`, "Leave it out: it needs none.");
    }
    seen.add(name);
  }
}
