import type { ParquetFile } from "../engine/parquet-handler.js";
import { isDeltaError } from "../errors/delta-error.js";
import { fieldIndex, findColumn, leafColumns, sameType } from "../schema/tools.js";
import { type DataType, type StructField, type StructType, types } from "../schema/types.js";
import { canWiden } from "../schema/widening.js";
import type { TableLog } from "./names.js";

/** Which of the two forms of statistics is enough, for a reader that can use either. */
export type StatisticsForm = "stats" | "stats_parsed";

/** The form that has all of a file's statistics. A checkpoint without the text may still have a column for it. */
export function completeForm(properties: Readonly<Record<string, string>>): StatisticsForm {
  return properties["delta.checkpoint.writeStatsAsJson"]?.toLowerCase() === "false" ? "stats_parsed" : "stats";
}

const TYPED_FIELDS: readonly string[] = ["stats_parsed", "partitionValues_parsed"];

/** How to read a checkpoint file: what to ask of it, and what to call the result. The two have one shape. */
export interface CheckpointProjection {
  readonly request: StructType;
  readonly result: StructType;
}

/** `schema` without one field of its `add`. */
export function withoutAddField(schema: StructType, name: string): StructType {
  return mapAddFields(schema, (field) => (field.name === name ? [] : [field]));
}

function mapAddFields(schema: StructType, change: (field: StructField) => StructField[]): StructType {
  return types.struct(
    schema.fields.map((action) =>
      action.name === "add" && action.type.kind === "struct"
        ? { ...action, type: types.struct(action.type.fields.flatMap(change)) }
        : action,
    ),
  );
}

/**
 * Fits a request for typed statistics to one checkpoint file. Their types are those of the table when the checkpoint
 * was written, so a column that has since been replaced must read as null, and not fail the read.
 */
export async function projectCheckpoint(
  log: TableLog,
  file: ParquetFile,
  schema: StructType,
  prefer?: StatisticsForm,
): Promise<CheckpointProjection> {
  if (!TYPED_FIELDS.some((name) => findColumn(schema, ["add", name]))) return { request: schema, result: schema };
  const stored = await describeOrNothing(log, file);
  const unneeded = prefer && unneededForm(schema, stored, prefer);
  const result = unneeded ? withoutAddField(schema, unneeded) : schema;
  const request = mapAddFields(result, (field) => [
    TYPED_FIELDS.includes(field.name) ? hideMisfits(field, findColumn(stored, ["add", field.name])?.field.type) : field,
  ]);
  return { request, result };
}

async function describeOrNothing({ engine, signal }: TableLog, file: ParquetFile): Promise<StructType> {
  try {
    return (await engine.parquet.describe(file, { signal })).schema;
  } catch (error) {
    if (isDeltaError(error, "UNSUPPORTED_TYPE", "INCOMPATIBLE_FILE_TYPE")) return types.struct([]);
    throw error;
  }
}

function unneededForm(schema: StructType, stored: StructType, prefer: StatisticsForm): StatisticsForm | undefined {
  if (!findColumn(stored, ["add", "stats_parsed"])) return "stats_parsed";
  if (!findColumn(stored, ["add", "stats"])) return "stats";
  if (prefer === "stats") return "stats_parsed";
  const hasAll = leafColumns(schema).every(
    ({ path, field }) => path[1] !== "stats_parsed" || fits(findColumn(stored, path)?.field.type, field.type),
  );
  return hasAll ? "stats" : undefined;
}

function fits(stored: DataType | undefined, wanted: DataType): boolean {
  if (stored?.kind === "string") return wanted.kind === "string";
  return stored !== undefined && (sameType(stored, wanted) || canWiden(stored, wanted));
}

/** Renames what the file holds with another type, or in another case, so that it is not found. */
function hideMisfits(field: StructField, stored: DataType | undefined): StructField {
  if (field.type.kind !== "struct" || stored?.kind !== "struct") {
    return fits(stored, field.type) ? field : { ...field, name: `absent:${field.name}` };
  }
  const fields = field.type.fields.map((child) => {
    const match = stored.fields[fieldIndex(stored, child.name)];
    return hideMisfits(child, match?.name === child.name ? match.type : undefined);
  });
  return { ...field, type: types.struct(fields) };
}
