import { resolveColumn, type StructField, type StructType, types } from "@delta-kernel/kernel";
import { type Expression, expr } from "@delta-kernel/kernel/expressions";
import type { Value } from "@delta-kernel/kernel/vectors";
import { invalid } from "../errors.js";
import type { PartitionSpec } from "../parse/statements.js";
import { Constants } from "./values.js";

/** A partition column that a `PARTITION` clause gives a value. */
export interface FixedColumn {
  readonly field: StructField;
  readonly value: Value;
}

/** The columns that a `PARTITION` clause fixes. Only an `INSERT` may name one without a value. */
export async function fixedColumns(
  spec: PartitionSpec,
  table: { schema: StructType; partitionColumns: readonly string[] },
  needsValues: boolean,
): Promise<FixedColumn[]> {
  const constants = new Constants();
  const fixed: FixedColumn[] = [];
  for (const { column, value } of spec) {
    const { name, type } = resolveColumn(table.schema, [column]).field;
    if (!table.partitionColumns.includes(name)) {
      throw invalid(
        `${name} is not a partition column.`,
        `The table's are: ${table.partitionColumns.join(", ") || "none"}.`,
      );
    }
    if (fixed.some(({ field }) => field.name === name)) throw invalid(`PARTITION names ${name} twice.`, "Keep one.");
    if (value !== undefined)
      fixed.push({ field: types.field(name, type), value: await constants.valueAs(value, type) });
    else if (needsValues) throw invalid(`PARTITION gives ${name} no value.`, `Write ${name} = …, or leave it out.`);
  }
  // A partition's empty string is stored as null.
  return fixed.map(({ field, value }) => ({ field, value: value === "" ? null : value }));
}

/** The condition that the rows of those partitions meet; `undefined` if nothing is fixed. */
export function partitionCondition(fixed: readonly FixedColumn[]): Expression | undefined {
  const tests = fixed.map(({ field, value }) =>
    expr.nullSafeEq(expr.column(field.name), expr.typed(value, field.type)),
  );
  return tests.length === 0 ? undefined : expr.all(tests);
}
