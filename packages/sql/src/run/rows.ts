import { type DataType, fieldIndex, type StructType, types } from "@delta-kernel/kernel";
import { canCast } from "@delta-kernel/kernel/expressions";
import { type Batch, batchOf, nullVector } from "@delta-kernel/kernel/vectors";
import type { BatchSource, BatchStream } from "@delta-kernel/table";
import type { ResolvedQuery } from "../query/run-query.js";

/** Starts a query, gives its rows to `body`, and gives up those that `body` leaves unread. */
export async function withRows<T>(
  query: ResolvedQuery,
  body: (rows: BatchStream) => Promise<T>,
  wrap?: (sql: string) => string,
): Promise<T> {
  const result = await query.run(wrap);
  try {
    return await body({ schema: result.schema, batches: result.batches() });
  } finally {
    await result.close();
  }
}

/** Rows as data for a table. */
export function asSource(rows: BatchStream): BatchSource {
  return { open: async () => rows };
}

/** Batches that are in memory, as a stream. */
export function streamOf(batches: readonly Batch[]): BatchStream {
  return {
    schema: batches[0].schema,
    batches: (async function* () {
      yield* batches;
    })(),
  };
}

/** Changes each batch. `change` must make of an empty batch the schema that it makes of any other. */
export function mapBatches(rows: BatchStream, change: (batch: Batch) => Batch): BatchStream {
  return {
    schema: change(batchOf(rows.schema, [])).schema,
    batches: (async function* () {
      for await (const batch of rows.batches) yield change(batch);
    })(),
  };
}

/** Gives columns, and the fields inside them, the names that a table has at the same positions. */
export function namedByPosition(rows: BatchStream, names: readonly string[], table: StructType): BatchStream {
  const fields = rows.schema.fields.map(({ name, type }, at) => {
    const target = table.fields[fieldIndex(table, names[at] ?? name)];
    return types.field(names[at] ?? name, target === undefined ? type : withNamesOf(target.type, type));
  });
  const schema = types.struct(fields);
  return mapBatches(rows, (batch) => ({ ...batch, schema }));
}

function withNamesOf(model: DataType, type: DataType): DataType {
  if (model.kind === "array" && type.kind === "array")
    return { ...type, element: withNamesOf(model.element, type.element) };
  if (model.kind === "map" && type.kind === "map")
    return { ...type, key: withNamesOf(model.key, type.key), value: withNamesOf(model.value, type.value) };
  if (model.kind !== "struct" || type.kind !== "struct") return type;
  return types.struct(
    type.fields.map((field, at) => {
      const own = model.fields[at];
      return own === undefined ? field : types.field(own.name, withNamesOf(own.type, field.type));
    }),
  );
}

/** DuckDB types a bare `NULL` as an integer. Where a table's column cannot take integers, such a column has no type. */
export function withUntypedNulls(rows: BatchStream, table: StructType): BatchStream {
  const isSuspect = rows.schema.fields.map(
    ({ name, type }) => type.kind === "integer" && !canCast(type, table.fields[fieldIndex(table, name)]?.type ?? type),
  );
  if (!isSuspect.includes(true)) return rows;
  return mapBatches(rows, ({ schema, length, columns }) => {
    const isVoid = columns.map(
      ({ validity }, at) => isSuspect[at] && (length === 0 || validity?.includes(1) === false),
    );
    return {
      schema: types.struct(
        schema.fields.map((field, at) => (isVoid[at] ? types.field(field.name, types.void) : field)),
      ),
      length,
      columns: columns.map((column, at) => (isVoid[at] ? nullVector(types.void, length) : column)),
    };
  });
}
