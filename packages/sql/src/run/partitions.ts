import {
  formatPartitionValue,
  parsePartitionValue,
  partitionDirectory,
  resolveColumn,
  type StructField,
} from "@delta-kernel/kernel";
import { compareValues, type Value } from "@delta-kernel/kernel/vectors";
import type { StatementContext } from "../context.js";
import { invalid } from "../errors.js";
import { listFiles } from "../files/listing.js";
import { partitionValuesOf } from "../files/partitions.js";
import type { PartitionSpec } from "../parse/statements.js";
import { fixedColumns, partitionCondition } from "./partition-spec.js";
import type { TableFacts } from "./table-facts.js";

/** One partition of a table. */
export interface Partition {
  readonly values: readonly Value[];
  readonly sizeInBytes: number;
}

/** A table's partition columns. It refuses a table that has none. */
export function partitionFields({ schema, partitionColumns }: TableFacts): StructField[] {
  if (partitionColumns.length === 0)
    throw invalid("The table is not partitioned.", "DESCRIBE DETAIL tells about its files.");
  return partitionColumns.map((name) => resolveColumn(schema, [name]).field);
}

/** A partition's values as text, by column. */
export function partitionTexts(fields: readonly StructField[], { values }: Partition): [string, string | null][] {
  return fields.map(({ name, type }, at) => [name, formatPartitionValue(values[at], type)]);
}

/** A partition's folder, as in `a=1/b=2`. */
export function partitionFolder(fields: readonly StructField[], partition: Partition): string {
  return partitionDirectory(partitionTexts(fields, partition)).slice(0, -1);
}

/** The partitions that have files and match a `PARTITION` clause, in the order of their values. */
export async function findPartitions(
  context: StatementContext,
  facts: TableFacts,
  spec: PartitionSpec,
): Promise<Partition[]> {
  const fields = partitionFields(facts);
  const fixed = await fixedColumns(spec, facts, true);
  const partitions = new Map<string, Partition>();
  const add = (values: readonly Value[], size: number): void => {
    if (
      fixed.some(({ field, value }) => compareValues(values[facts.partitionColumns.indexOf(field.name)], value) !== 0)
    )
      return;
    const key = partitionFolder(fields, { values, sizeInBytes: 0 });
    partitions.set(key, { values, sizeInBytes: size + (partitions.get(key)?.sizeInBytes ?? 0) });
  };
  if (facts.delta === undefined) {
    const location = await context.locate(undefined, facts.location ?? "");
    for (const file of (await listFiles(location, "partitions", context.storage, context.options)).files)
      add(partitionValuesOf(file, fields), file.size);
  } else {
    for await (const task of facts.delta.snapshot
      .scan({ ...context.options, columns: fields.map(({ name }) => name), where: partitionCondition(fixed) })
      .tasks()) {
      add(
        fields.map(({ name, type }) => parsePartitionValue(task.partitionValues[name] ?? null, type)),
        task.size,
      );
    }
  }
  return [...partitions.values()].sort((a, b) => compareValues(a.values, b.values));
}
