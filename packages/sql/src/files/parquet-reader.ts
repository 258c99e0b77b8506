import type { QueryRunner, QueryScope } from "@delta-kernel/engine-duckdb/internal";
import {
  conformColumns,
  groupBy,
  parquetSource,
  perFile,
  selectList,
  storedSchema,
  unionAll,
} from "@delta-kernel/engine-duckdb/internal";
import { type AbortOptions, type StructField, type StructType, types } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type ChosenFile, checkNames, type FormatReader } from "./file-relation.js";
import type { Listing } from "./listing.js";

/** The columns of the first file, or with `merges` those of all files. */
export function inferParquetColumns(
  duck: QueryRunner,
  listing: Listing,
  merges: boolean,
  options: AbortOptions,
): Promise<StructField[]> {
  return duck.withScope(options, async (scope) => {
    const files = merges ? listing.files : listing.files.slice(0, 1);
    const layouts = await scope.layoutsOf(files, await scope.localPaths(listing.fileSystem, listing.store, files));
    const fields = [...new Set(layouts)].flatMap((layout) => storedSchema(layout).fields);
    return [...groupBy(fields, ({ name }) => name.toLowerCase()).values()].map(([first]) => first);
  });
}

/** Reads Parquet by column name. With `casts`, a stored value of another type is cast, where it is otherwise refused. */
export function parquetReader(
  columns: readonly StructField[],
  casts: boolean,
  notify: (message: string) => void,
): FormatReader {
  return {
    columns,
    async toSql(scope, coming, schema, limit) {
      const files = limit === undefined ? await collect(coming) : await enoughFiles(scope, coming, limit);
      const layouts = await scope.layoutsOf(
        files,
        files.map(({ localPath }) => localPath),
      );
      const queries = [...groupBy(files, (_, index) => layouts[index])].map(([layout, alike]) => {
        checkNames(alike[0], columns, storedSchema(layout).fields, notify);
        const stored = conformColumns(layout, {
          schema: types.struct(columns),
          matchBy: "name",
          variants: "native",
          lenient: casts,
          file: alike[0].url,
        });
        const source = parquetSource(
          alike.map(({ localPath }) => localPath),
          layout,
        );
        return `SELECT ${selectList(schema, [...stored, ...constantColumns(alike, schema)])} FROM ${source}`;
      });
      return unionAll(queries);
    },
  };
}

async function enoughFiles(scope: QueryScope, files: AsyncIterable<ChosenFile>, limit: number): Promise<ChosenFile[]> {
  const taken: ChosenFile[] = [];
  let rows = 0;
  for await (const file of files) {
    taken.push(file);
    rows += (await scope.rowCountsOf([file], [file.localPath]))[0];
    if (rows >= limit) break;
  }
  return taken;
}

/** SQL for the files' constants, which are the last columns of `schema`. */
function constantColumns(files: readonly ChosenFile[], schema: StructType): string[] {
  const fields = schema.fields.slice(schema.fields.length - files[0].constants.length);
  return fields.map(({ type }, index) =>
    perFile(
      files.map(({ constants }) => constants[index]),
      type,
    ),
  );
}
