import type { AddFile } from "../actions/actions.js";
import { numRecordsOf } from "../actions/num-records.js";
import { deletionVectorUrl } from "../deletion-vectors/storage.js";
import type { Expression } from "../expressions/expression.js";
import { columnsOf, parseColumnPath, printExpression } from "../expressions/index.js";
import { partitionTextOf } from "../partitions/columns.js";
import { resolvePath } from "../paths/log-paths.js";
import { physicalName, physicalSchema } from "../schema/column-mapping.js";
import { fieldIndex, projectSchema } from "../schema/tools.js";
import { type ColumnPath, type StructField, type StructType, types } from "../schema/types.js";
import type { TableLayout } from "../snapshot/layout.js";
import { invalidOption } from "./errors.js";
import { setIfDefined } from "./file-actions.js";
import type { MetadataColumns, ScanPlan, ScanTask } from "./task.js";

/** A column by its name, a nested field as `a.b`, or either as a list of names. */
export type ColumnSelector = string | ColumnPath;

/** A plan whose filter is still a bound tree. */
export type BoundPlan = Omit<ScanPlan, "where"> & { readonly predicate?: Expression };

/** What a plan is made from. */
export interface PlanRequest extends Partial<Pick<ScanPlan, "skipping" | "metadataColumns" | "materializedColumns">> {
  readonly columns?: readonly ColumnSelector[];
  readonly predicate?: Expression;
}

/** The kinds of metadata column, in the order in which they follow the table's columns. */
export const METADATA_KINDS = ["rowIndex", "rowId", "rowCommitVersion", "filePath"] as const;

function pathOf(selector: ColumnSelector, schema: StructType): ColumnPath {
  if (typeof selector !== "string") return selector;
  if (fieldIndex(schema, selector) >= 0 || !/[.`]/.test(selector)) return [selector];
  return selector.includes("`") ? parseColumnPath(selector) : selector.split(".");
}

function metadataFields(names: MetadataColumns, columns: StructType): StructField[] {
  const fields: StructField[] = [];
  for (const kind of METADATA_KINDS) {
    const name = names[kind];
    if (name === undefined) continue;
    if (fieldIndex(types.struct([...columns.fields, ...fields]), name) >= 0) {
      throw invalidOption(`metadataColumns.${kind}`, "a name that no other column has", name);
    }
    fields.push(types.field(name, kind === "filePath" ? types.string : types.long));
  }
  return fields;
}

/** Works out what to read from files for some columns and a filter. */
export function planScan(layout: TableLayout, request: PlanRequest): BoundPlan {
  const { columns, predicate, skipping = true, metadataColumns = {}, materializedColumns = {} } = request;
  if (columns !== undefined && !Array.isArray(columns)) throw invalidOption("columns", "a list of names", columns);
  const paths = columns?.map((selector) => pathOf(selector, layout.schema));
  const result = paths ? projectSchema(layout.schema, paths) : layout.schema;
  const readSchema = paths && predicate ? projectSchema(layout.schema, [...paths, ...columnsOf(predicate)]) : result;
  return {
    schema: types.struct([...result.fields, ...metadataFields(metadataColumns, result)]),
    readSchema,
    physicalSchema: physicalSchema(readSchema, layout.columnMapping),
    partitionColumns: layout.partitionColumns.filter((name) => readSchema.fields.some((field) => field.name === name)),
    matchBy: layout.columnMapping === "id" ? "id" : "name",
    predicate,
    skipping,
    metadataColumns,
    materializedColumns,
  };
}

/** A plan as plain JSON. Field metadata may hold a bigint, such as an identity column's, which reading does not need. */
export function portablePlan({ predicate, ...plan }: BoundPlan): ScanPlan {
  const whole = { ...plan, where: predicate && printExpression(predicate) };
  return JSON.parse(JSON.stringify(whole, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value)));
}

/** A task without its plan. */
export type FileTask = Omit<ScanTask, "plan">;

/** What a task is made from: an add, a remove that has its details, or a change file. */
export type TaskSource = Omit<AddFile, "kind" | "modificationTime" | "dataChange">;

/** A function that says where a file of the log is, and what its partition values are. */
export function taskMaker(tableUrl: string, layout: TableLayout): (file: TaskSource) => FileTask {
  const keys = layout.partitionColumns.map((name) => {
    const field = layout.schema.fields[fieldIndex(layout.schema, name)];
    return [name, physicalName(field, layout.columnMapping)];
  });
  return (file) => {
    const task: { -readonly [K in keyof FileTask]: FileTask[K] } = {
      formatVersion: 1,
      tableUrl,
      path: file.path,
      url: resolvePath(tableUrl, file.path),
      size: file.size,
      partitionValues: Object.fromEntries(
        keys.map(([name, key]) => [name, partitionTextOf(file.partitionValues, key)]),
      ),
    };
    const vector = file.deletionVector;
    const url = vector && deletionVectorUrl(tableUrl, vector);
    setIfDefined(task, "numRecords", numRecordsOf(file));
    setIfDefined(task, "deletionVector", vector && url ? { ...vector, storageType: "p", pathOrInlineDv: url } : vector);
    setIfDefined(task, "baseRowId", file.baseRowId);
    setIfDefined(task, "defaultRowCommitVersion", file.defaultRowCommitVersion);
    return task;
  };
}
