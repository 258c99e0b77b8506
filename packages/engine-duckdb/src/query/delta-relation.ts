import {
  type AddFile,
  type FileInfo,
  isDeltaError,
  parsePartitionValue,
  physicalSchema,
  type ScanTask,
  type Snapshot,
  type StructField,
  types,
} from "@delta-kernel/kernel";
import type { Value } from "@delta-kernel/kernel/vectors";
import { conformColumns, parquetSource } from "../parquet/conform.js";
import type { FileLayout } from "../parquet/layout.js";
import { duckDbLiteral } from "../sql-text.js";
import { groupBy, perFile, unionAll } from "./file-groups.js";
import { type Need, noRows, nullsOf, type Relation, selectList } from "./relation.js";
import type { QueryScope } from "./scope.js";

const LARGE_FILE_BYTES = 4 * 2 ** 20;
const MAX_OWN_READERS = 64;

interface PlannedFile {
  readonly add: AddFile;
  readonly task: ScanTask;
}

interface DataFile extends PlannedFile {
  readonly path: string;
}

/** A version of a Delta table. The kernel chooses the files, and DuckDB reads them. */
export function deltaRelation(snapshot: Snapshot): Relation {
  return {
    schema: snapshot.schema,
    async toSql(scope, need) {
      const planned = await planFiles(scope, snapshot, need);
      if (planned.length === 0) return noRows(snapshot.schema);
      const fromLog = rowsFromLog(snapshot, planned, need);
      if (fromLog !== undefined) return fromLog;
      const infos = planned.map(infoOf);
      const paths = await scope.localPaths(snapshot.engine.fileSystem, snapshot.metadata.id, infos);
      const layouts = await scope.layoutsOf(infos, paths);
      const files = planned.map((file, index) => ({ ...file, path: paths[index] }));
      const queries: string[] = [];
      for (const [layout, alike] of groupBy(files, (_, index) => layouts[index])) {
        for (const group of readerGroups(alike)) queries.push(await readLiveRows(scope, snapshot, layout, group));
      }
      return unionAll(queries);
    },
  };
}

async function planFiles(
  scope: QueryScope,
  snapshot: Snapshot,
  { filter: where, limit = Number.POSITIVE_INFINITY }: Need,
): Promise<PlannedFile[]> {
  try {
    const scan = snapshot.scan({ columns: [], where, signal: scope.options.signal });
    const files: PlannedFile[] = [];
    let rows = 0;
    for await (const adds of scan.fileBatches()) {
      for (const add of adds) {
        if (rows >= limit) break;
        const file = { add, task: scan.taskFor(add) };
        files.push(file);
        rows += liveRows(file) ?? 0;
      }
      if (rows >= limit) break;
    }
    scope.metrics.filesSkipped += scan.metrics.filesConsidered - files.length;
    return files;
  } catch (error) {
    // The filter is only a hint. DuckDB decides whether the query's own form of it fails.
    const isFilterAtFault = isDeltaError(
      error,
      "CAST_FAILED",
      "TYPE_MISMATCH",
      "ARITHMETIC_OVERFLOW",
      "LIMIT_EXCEEDED",
    );
    if (where === undefined || !isFilterAtFault) throw error;
    return planFiles(scope, snapshot, {});
  }
}

function infoOf({ add, task }: PlannedFile): FileInfo {
  return { url: task.url, size: add.size, modificationTime: add.modificationTime };
}

function liveRows({ add, task }: PlannedFile): number | undefined {
  return task.numRecords === undefined ? undefined : task.numRecords - (add.deletionVector?.cardinality ?? 0);
}

function partitionValue({ task }: PlannedFile, { name, type }: StructField): Value {
  return parsePartitionValue(task.partitionValues[name] ?? null, type);
}

/** A query that looks at partition columns alone, as `count(*)` does, needs no file if the log counts their rows. */
function rowsFromLog(
  { schema, partitionColumns }: Snapshot,
  files: readonly PlannedFile[],
  { columns }: Need,
): string | undefined {
  if (columns === undefined || [...columns].some((name) => !partitionColumns.includes(name))) return undefined;
  if (files.some((file) => liveRows(file) === undefined)) return undefined;
  const fields = schema.fields.filter(({ name }) => columns.has(name));
  const literalsOf = (file: PlannedFile): string =>
    fields.map((field) => `, ${duckDbLiteral(partitionValue(file, field), field.type)}`).join("");
  const partitions = [...groupBy(files, literalsOf)].map(
    ([literals, alike]) => `(${alike.reduce((sum, file) => sum + (liveRows(file) ?? 0), 0)}${literals})`,
  );
  const values = nullsOf(schema).map((none, index) =>
    fields.includes(schema.fields[index]) ? `col${fields.indexOf(schema.fields[index]) + 1}` : none,
  );
  const source = `(VALUES ${partitions.join(", ")}) AS partitions, range(partitions.col0)`;
  return `SELECT ${selectList(schema, values)} FROM ${source}`;
}

/** Splits files of one layout among readers. In each, either every file has a deletion vector or none has. */
function readerGroups(files: readonly DataFile[]): DataFile[][] {
  // DuckDB uses a footer's statistics only in a reader of one file, which is worth planning for a few large files.
  const large = files.filter(({ add }) => add.size >= LARGE_FILE_BYTES);
  const alone = new Set(large.length <= MAX_OWN_READERS ? large : []);
  return [...groupBy(files, (file) => (alone.has(file) ? file : file.add.deletionVector === undefined)).values()];
}

async function readLiveRows(
  scope: QueryScope,
  snapshot: Snapshot,
  layout: FileLayout,
  files: readonly DataFile[],
): Promise<string> {
  const query = readFiles(snapshot, layout, files);
  if (files[0].add.deletionVector === undefined) return query;
  const adds = files.map(({ add }) => add);
  return `${query} ${await scope.workspace.deletedRows.antiJoin(scope, snapshot, adds)}`;
}

function readFiles(snapshot: Snapshot, layout: FileLayout, files: readonly DataFile[]): string {
  const { schema, columnMapping, partitionColumns } = snapshot;
  const dataSchema = types.struct(schema.fields.filter(({ name }) => !partitionColumns.includes(name)));
  const stored = conformColumns(layout, {
    schema: physicalSchema(dataSchema, columnMapping),
    resultSchema: dataSchema,
    matchBy: columnMapping === "id" ? "id" : "name",
    variants: "native",
    file: files[0].task.url,
  });
  const columns = schema.fields.map((field) => {
    const index = dataSchema.fields.indexOf(field);
    if (index >= 0) return stored[index];
    const values = files.map((file) => partitionValue(file, field));
    return perFile(values, field.type);
  });
  const paths = files.map(({ path }) => path);
  return `SELECT ${selectList(schema, columns)} FROM ${parquetSource(paths, layout)}`;
}
