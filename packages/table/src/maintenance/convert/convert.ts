import {
  type AddFile,
  type ColumnStatistics,
  type DataType,
  type Engine,
  encodePath,
  fieldIndex,
  isDeltaError,
  type OperationOptions,
  parsePartitionValue,
  projectSchema,
  type StructField,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { parseColumns, sparkTypeName } from "@delta-kernel/kernel/expressions";
import { collect, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { Transaction, WritePlan } from "@delta-kernel/kernel/transaction";
import { StatisticsCollector, type Value } from "@delta-kernel/kernel/vectors";
import type { CommitOptions, Outcome } from "../../context.js";
import { resolveDefinition } from "../../create/definition.js";
import { commitWrite } from "../../write/commit-write.js";
import { asNewColumn, mergeSchema } from "../../write/merge-schema.js";
import { findTable, skipped, type TableTarget, type WriteResult } from "../../write/target.js";
import { partsOf } from "../../write/type-parts.js";
import { cannotConvert } from "../errors.js";
import { CONCURRENT_REQUESTS } from "../files.js";
import { type FoundFile, findFiles, partitionFields } from "./layout.js";

const CONCURRENT_SCANS = 4;

/** How to convert a directory of Parquet files. */
export interface ConvertOptions extends Omit<CommitOptions, "txn"> {
  /** The partition columns with their types, such as `day DATE`. By default integers, dates or text, as the folders suggest. */
  readonly partitionSchema?: StructType | string;
  /** Set to `false` to record only row counts. Bounds let scans skip files, but collecting them reads the data once. */
  readonly statistics?: boolean;
  readonly properties?: Readonly<Record<string, string>>;
  readonly name?: string;
  readonly description?: string;
}

/** Makes a directory of Parquet files a table where it is, by writing a log. A table is left as it is. */
export async function convertDirectory(
  target: TableTarget,
  options: ConvertOptions = {},
): Promise<Outcome<WriteResult>> {
  const { engine, url } = target;
  const { partitionSchema, statistics = true, properties, name, description } = options;
  const existing = await findTable(target, options.signal);
  if (existing) return skipped(existing, { numConvertedFiles: 0 });
  const files = await findFiles(engine, url, options);
  const partitions = partitionFields(
    files,
    typeof partitionSchema === "string" ? parseColumns(partitionSchema) : partitionSchema,
  );
  const { schema, rowCounts } = await describeFiles(engine, files, types.struct(partitions), options);
  const partitionBy = partitions.map((field) => field.name);
  const { definition, notices } = await resolveDefinition({ partitionBy, properties, name, description }, schema);
  const transaction = Transaction.create(engine, url, { ...definition, hasFiles: true });
  const plan = new WritePlan(await transaction.writeContext(), engine.environment);
  let done = 0;
  const toAction = async ([index, file]: [number, FoundFile]): Promise<AddFile> => {
    const partitionValues = plan.partitionValues(partitions.map((field, at) => partitionValue(file, field, at)));
    const found = statistics ? await collectStatistics(engine, plan, file, options) : [];
    options.onProgress?.({ phase: "reading", files: ++done, totalFiles: files.length });
    const written = { ...file, numRecords: rowCounts[index], statistics: found };
    return plan.addAction({ path: encodePath(file.path), url: file.url, partitionValues }, written);
  };
  transaction.stage(await collect(mapConcurrently(files.entries(), CONCURRENT_SCANS, toAction)));
  const parameters = {
    numFiles: files.length,
    partitionedBy: partitionBy,
    collectStats: statistics,
    sourceFormat: "parquet",
  };
  return commitWrite(
    transaction,
    { operation: "CONVERT", parameters, metrics: { numConvertedFiles: files.length }, notices },
    options,
  );
}

/** The columns of all the files, and then the partition columns, which the folders decide even if files hold them. */
async function describeFiles(
  engine: Engine,
  files: readonly FoundFile[],
  partitions: StructType,
  { signal }: OperationOptions,
): Promise<{ schema: StructType; rowCounts: number[] }> {
  let schema = types.struct([]);
  const rowCounts: number[] = [];
  for await (const described of mapConcurrently(files, CONCURRENT_REQUESTS, (file) =>
    engine.parquet.describe(file, { signal }),
  )) {
    const own = types.struct(described.schema.fields.filter(({ name }) => fieldIndex(partitions, name) < 0));
    checkAgrees(files[rowCounts.length], schema, own, []);
    schema =
      schema.fields.length === 0
        ? types.struct(own.fields.map(asNewColumn))
        : mergeSchema(schema, own, { widenTypes: false });
    rowCounts.push(described.numRecords);
  }
  return { schema: types.struct([...schema.fields, ...partitions.fields]), rowCounts };
}

function checkAgrees(file: FoundFile, earlier: DataType, own: DataType, path: readonly string[]): void {
  if (earlier.kind === "void" || own.kind === "void") return;
  const parts = types.struct(partsOf(earlier));
  const isNested = ["struct", "array", "map"].includes(earlier.kind);
  if (earlier.kind !== own.kind || (!isNested && sparkTypeName(earlier) !== sparkTypeName(own))) {
    throw cannotConvert(
      file.path,
      `The column ${path.join(".")} is ${sparkTypeName(own)} in ${file.path}, but ${sparkTypeName(earlier)} in other files.`,
      "Write the files to a new table with one type for it.",
    );
  }
  for (const part of partsOf(own)) {
    const match = parts.fields[fieldIndex(parts, part.name)];
    if (match) checkAgrees(file, match.type, part.type, [...path, part.name]);
  }
}

function partitionValue(file: FoundFile, { name, type }: StructField, index: number): Value {
  const text = file.partition[index][1];
  try {
    return parsePartitionValue(text, type);
  } catch (error) {
    if (!isDeltaError(error)) throw error;
    throw cannotConvert(
      file.path,
      `${file.path} has ${name}=${text}, which is not a ${sparkTypeName(type)}.`,
      "Declare another type.",
    );
  }
}

async function collectStatistics(
  engine: Engine,
  plan: WritePlan,
  file: FoundFile,
  { signal }: OperationOptions,
): Promise<ColumnStatistics[]> {
  if (plan.statisticsColumns.length === 0) return [];
  const schema = projectSchema(plan.fileSchema, plan.statisticsColumns);
  const collector = new StatisticsCollector(schema, plan.statisticsColumns);
  for await (const batch of engine.parquet.read(file, { schema, signal })) collector.add(batch);
  return collector.finish();
}
