import {
  type AddFile,
  isDeltaError,
  parsePartitionValue,
  physicalSchema,
  type ScanTask,
  type Snapshot,
  types,
} from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import { conformColumns, parquetSource } from "../parquet/conform.js";
import type { FileLayout } from "../parquet/layout.js";
import { maskDeletedRows } from "./deleted-rows.js";
import { groupBy, perFile, unionAll } from "./file-groups.js";
import { noRows, type Relation, selectList } from "./relation.js";
import type { QueryScope } from "./scope.js";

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
    async toSql(scope, filter) {
      const planned = await planFiles(scope, snapshot, filter);
      if (planned.length === 0) return noRows(snapshot.schema);
      const infos = planned.map(({ add, task }) => ({
        url: task.url,
        size: add.size,
        modificationTime: add.modificationTime,
      }));
      const paths = await scope.localPaths(snapshot.engine.fileSystem, snapshot.metadata.id, infos);
      const layouts = await scope.layoutsOf(infos, paths);
      const files = planned.map((file, index) => ({ ...file, path: paths[index] }));
      const queries: string[] = [];
      for (const [layout, alike] of groupBy(files, (_, index) => layouts[index])) {
        queries.push(...(await readAlike(scope, snapshot, layout, alike)));
      }
      return unionAll(queries);
    },
  };
}

async function planFiles(scope: QueryScope, snapshot: Snapshot, where: Expression | undefined): Promise<PlannedFile[]> {
  try {
    const scan = snapshot.scan({ columns: [], where, signal: scope.options.signal });
    const files: PlannedFile[] = [];
    for await (const adds of scan.fileBatches()) for (const add of adds) files.push({ add, task: scan.taskFor(add) });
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
    return planFiles(scope, snapshot, undefined);
  }
}

async function readAlike(
  scope: QueryScope,
  snapshot: Snapshot,
  layout: FileLayout,
  files: readonly DataFile[],
): Promise<string[]> {
  const whole = files.filter(({ add }) => add.deletionVector === undefined);
  const thinned = files.filter(({ add }) => add.deletionVector !== undefined);
  const masked = thinned.length === 0 ? [] : await maskDeletedRows(scope, snapshot, thinned);
  return [
    ...(whole.length === 0 ? [] : [readFiles(snapshot, layout, whole)]),
    ...masked.map((run) => `${readFiles(snapshot, layout, run.files)} WHERE ${run.isLive}`),
  ];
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
    const values = files.map(({ task }) => parsePartitionValue(task.partitionValues[field.name] ?? null, field.type));
    return perFile(values, field.type);
  });
  const paths = files.map(({ path }) => path);
  return `SELECT ${selectList(schema, columns)} FROM ${parquetSource(paths, layout)}`;
}
