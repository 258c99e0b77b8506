import { type DataType, fieldIndex, types } from "@delta-kernel/kernel";
import type { Batch, StructVector, Vector } from "@delta-kernel/kernel/vectors";
import type { TableContext } from "./context.js";
import type { ValidateOptions } from "./options.js";
import type { BatchSource } from "./source/batch-source.js";
import { compileRowCheck } from "./write/check-rows.js";

/** Fails as an append of `source` would, and writes nothing. */
export async function validateRows(
  context: TableContext,
  source: BatchSource,
  options: ValidateOptions,
): Promise<void> {
  const { schema } = context.snapshot;
  const check = await compileRowCheck(context);
  const { batches } = await source.open({ tableSchema: schema, varying: true, signal: options.signal });
  let rows = 0;
  for await (const batch of batches) {
    await check(options.ignoreExtraColumns ? withoutExtraColumns(batch, schema) : batch);
    rows += batch.length;
    options.onProgress?.({ phase: "checking", rows });
  }
}

function withoutExtraColumns({ schema, length, columns }: Batch, table: DataType): Batch {
  const { type, vector } = narrow(schema, { layout: "struct", length, validity: null, children: columns }, table);
  return { schema: type as Batch["schema"], length, columns: (vector as StructVector).children };
}

function narrow(type: DataType, vector: Vector, table: DataType): { type: DataType; vector: Vector } {
  if (type.kind === "array" && table.kind === "array" && vector.layout === "list") {
    const element = narrow(type.element, vector.elements, table.element);
    return { type: { ...type, element: element.type }, vector: { ...vector, elements: element.vector } };
  }
  if (type.kind !== "struct" || table.kind !== "struct" || vector.layout !== "struct") return { type, vector };
  const kept = type.fields.flatMap((field, index) => {
    const known = table.fields[fieldIndex(table, field.name)];
    return known ? [{ field, ...narrow(field.type, vector.children[index], known.type) }] : [];
  });
  return {
    type: types.struct(kept.map((child) => ({ ...child.field, type: child.type }))),
    vector: { ...vector, children: kept.map((child) => child.vector) },
  };
}
