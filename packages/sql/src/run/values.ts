import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { type DataType, DeltaError, fieldIndex, type StructField, type StructType, types } from "@delta-kernel/kernel";
import { bind, commonType, type Expression, expr } from "@delta-kernel/kernel/expressions";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { type Batch, batchOf, getValue, type Value } from "@delta-kernel/kernel/vectors";
import { columnCountMismatch } from "../errors.js";

const NO_COLUMNS = types.struct([]);

/** Evaluates Spark expressions that need no row. `current_timestamp()` is the same in all of them. */
export class Constants {
  private readonly now = Date.now();

  typeOf(expression: Expression): DataType {
    return bind(expression, NO_COLUMNS, { now: this.now }).type;
  }

  async valueAs(expression: Expression, type: DataType): Promise<Value> {
    const bound = bind(expr.cast(expression, type), NO_COLUMNS, { now: this.now });
    if (bound.kind === "literal") return bound.value;
    const { expressions } = createArrowEngine({ fileSystem: new MemoryFileSystem() });
    return getValue(
      await expressions.compile(bound, NO_COLUMNS).evaluate({ schema: NO_COLUMNS, length: 1, columns: [] }),
      type,
      0,
    );
  }
}

/**
 * The rows of `VALUES`, with the types of the columns that they fill. A `DEFAULT` leaves its column out, for the
 * table to fill, so each run of rows with the same ones is a batch of its own.
 */
export async function valueBatches(
  rows: readonly (readonly (Expression | undefined)[])[],
  names: readonly string[],
  table: StructType,
): Promise<Batch[]> {
  const wrong = rows.find((row) => row.length !== names.length);
  if (wrong !== undefined) throw columnCountMismatch(wrong.length, names);
  const constants = new Constants();
  const fields = names.map((name, at) =>
    types.field(
      name,
      table.fields[fieldIndex(table, name)]?.type ??
        typeOfColumn(
          constants,
          name,
          rows.map((row) => row[at]),
        ),
    ),
  );
  const runs: { fields: StructField[]; rows: Value[][] }[] = [];
  for (const row of rows) {
    const given = fields.filter((_, at) => row[at] !== undefined);
    const last = runs.at(-1)?.fields;
    if (last?.length !== given.length || last.some((field, at) => field !== given[at]))
      runs.push({ fields: given, rows: [] });
    const values: Value[] = [];
    for (const [at, cell] of row.entries())
      if (cell !== undefined) values.push(await constants.valueAs(cell, fields[at].type));
    runs[runs.length - 1].rows.push(values);
  }
  return runs.map((run) => batchOf(types.struct(run.fields), run.rows));
}

function typeOfColumn(constants: Constants, name: string, cells: readonly (Expression | undefined)[]): DataType {
  return cells.reduce<DataType>((type, cell) => {
    const common = cell === undefined ? type : commonType(type, constants.typeOf(cell));
    if (common !== undefined) return common;
    throw new DeltaError("TYPE_MISMATCH", `The values for ${name} have no type in common.`, "Cast them to one.");
  }, types.void);
}
