import { fieldIndex, isDeltaError, type ParquetReadRequest } from "@delta-kernel/kernel";
import { type BoundExpression, bind, conjunctsOf, pushNotInward } from "@delta-kernel/kernel/expressions";
import { duckDbLiteral } from "../../sql-text.js";

/** Footers' bounds of floats and decimals are too often wrong to skip by. */
const TRUSTED_TYPES = ["boolean", "byte", "short", "integer", "long", "date", "string", "timestamp", "timestamp_ntz"];
const MAX_CONDITIONS = 32;

/**
 * The comparisons of a column with a constant that a request's predicate implies, as SQL by which DuckDB skips row
 * groups. `columns` is the SQL of each column of the request.
 */
export function hintOf(request: ParquetReadRequest, columns: readonly string[]): string {
  const conditions = impliedBy(request).flatMap((node) => {
    if (node.kind !== "compare" || node.operator === "<=>") return [];
    const { left, right, operator } = node;
    if (left.kind !== "column" || left.path.length > 1 || right.kind !== "literal") return [];
    if (!TRUSTED_TYPES.includes(left.type.kind)) return [];
    return `(${columns[fieldIndex(request.schema, left.path[0])]}) ${operator} ${duckDbLiteral(right.value, right.type)}`;
  });
  return conditions.slice(0, MAX_CONDITIONS).join(" AND ") || "true";
}

function impliedBy({ predicate, schema }: ParquetReadRequest): BoundExpression[] {
  try {
    return predicate ? conjunctsOf(pushNotInward(bind(predicate, schema))) : [];
  } catch (error) {
    // A hint is never the cause of an error.
    if (isDeltaError(error)) return [];
    throw error;
  }
}
