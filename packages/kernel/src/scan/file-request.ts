import type { ParquetReadRequest } from "../engine/parquet-handler.js";
import type { Expression } from "../expressions/expression.js";
import { columnsOf, conjunctsOf, expr, isDeterministic, mapColumns } from "../expressions/index.js";
import { fieldIndex, resolveColumn } from "../schema/tools.js";
import { type ColumnPath, type DataType, type StructType, types } from "../schema/types.js";
import { charPadding } from "./char-padding.js";
import type { BoundPlan } from "./plan.js";

/** What to ask of each data file: the plan's data columns, then any hidden ones, then perhaps the row index. */
export function fileRequest(plan: BoundPlan, withRowIndex: boolean): ParquetReadRequest {
  const { readSchema, physicalSchema, partitionColumns, materializedColumns, matchBy } = plan;
  const stored = physicalSchema.fields.filter((_, index) => !partitionColumns.includes(readSchema.fields[index].name));
  const hidden = [materializedColumns.rowId, materializedColumns.rowCommitVersion].filter((name) => name !== undefined);
  const rowIndexColumn = withRowIndex ? unusedName(physicalSchema) : undefined;
  const longs = rowIndexColumn ? [...hidden, rowIndexColumn] : hidden;
  return {
    schema: types.struct([...stored, ...longs.map((name) => types.field(name, types.long))]),
    matchBy,
    predicate: plan.skipping ? physicalHint(plan) : undefined,
    rowIndexColumn,
  };
}

function unusedName(schema: StructType): string {
  let name = "_row_index";
  while (fieldIndex(schema, name) >= 0) name += "_";
  return name;
}

/** The part of the filter that stored values decide, under the names that files use. */
function physicalHint({ predicate, readSchema, physicalSchema, partitionColumns }: BoundPlan): Expression | undefined {
  const isStored = (path: ColumnPath): boolean =>
    !partitionColumns.includes(path[0]) && !charPadding(resolveColumn(readSchema, path).field);
  const usable = (predicate ? conjunctsOf(predicate) : []).filter((conjunct) => {
    const columns = columnsOf(conjunct);
    return columns.length > 0 && columns.every(isStored) && isDeterministic(conjunct);
  });
  if (usable.length === 0) return undefined;
  return mapColumns(expr.all(usable), (path) =>
    expr.column(...namesAt(physicalSchema, resolveColumn(readSchema, path).indexes)),
  );
}

function namesAt(type: DataType, [index, ...rest]: readonly number[]): string[] {
  if (index === undefined || type.kind !== "struct") return [];
  return [type.fields[index].name, ...namesAt(type.fields[index].type, rest)];
}
