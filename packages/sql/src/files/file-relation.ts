import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { noRows, type QueryScope, type Relation } from "@delta-kernel/engine-duckdb/internal";
import {
  DeltaError,
  type FileSystem,
  fieldIndex,
  isDeltaError,
  type StructField,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { columnsOf, conjunctsOf, type Expression, expr } from "@delta-kernel/kernel/expressions";
import { didYouMean } from "@delta-kernel/kernel/toolkit";
import { batchOf, selectionOf, type Value } from "@delta-kernel/kernel/vectors";
import { invalid } from "../errors.js";
import type { FoundFile, Listing } from "./listing.js";
import { partitionValuesOf } from "./partitions.js";

/** A file on the local disk, with the values that all its rows share. */
export interface ChosenFile extends FoundFile {
  readonly localPath: string;
  readonly constants: readonly Value[];
}

/** Reads the files of one format. */
export interface FormatReader {
  /** The columns that the files themselves hold. */
  readonly columns: readonly StructField[];
  /**
   * A query with `columns`, and then one column for each of the files' constants. `schema` has them all.
   * With a `limit`, it takes no more files than give that many rows.
   */
  toSql(scope: QueryScope, files: AsyncIterable<ChosenFile>, schema: StructType, limit?: number): Promise<string>;
}

/** The columns that come from where a file is. */
export interface PlaceColumns {
  readonly partitions: readonly StructField[];
  /** Such as `filepath(1)` and `filename()`. */
  readonly pathColumns: readonly string[];
  /** What `filepath()` puts before a file's path. */
  readonly pathPrefix: string;
}

/** Files as a relation. A filter on partition or path columns rules files out before any is fetched. */
export function fileRelation(listing: Listing, reader: FormatReader, place: PlaceColumns): Relation {
  const constants = types.struct([
    ...place.partitions,
    ...place.pathColumns.map((name) => types.field(name, types.string)),
  ]);
  const schema = types.struct([...reader.columns, ...constants.fields]);
  const readers = place.pathColumns.map((name) => pathReader(name, listing, place.pathPrefix));
  return {
    schema,
    async toSql(scope, { filter, limit }) {
      const rows = listing.files.map((file) => [
        ...partitionValuesOf(file, place.partitions),
        ...readers.map((read) => read(file)),
      ]);
      const kept = await mightMatch(listing.fileSystem, constants, rows, filter);
      const files = listing.files
        .map((file, index) => ({ ...file, constants: rows[index] }))
        .filter((_, index) => kept?.[index] !== 0);
      scope.metrics.filesSkipped += listing.files.length - files.length;
      if (files.length === 0) return noRows(schema);
      async function* fetched(): AsyncGenerator<ChosenFile> {
        for (const part of limit === undefined ? [files] : files.map((file) => [file])) {
          const paths = await scope.localPaths(listing.fileSystem, listing.store, part);
          yield* part.map((file, index) => ({ ...file, localPath: paths[index] }));
        }
      }
      return reader.toSql(scope, fetched(), schema, limit);
    },
  };
}

function pathReader(column: string, { wildcardCount }: Listing, prefix: string): (file: FoundFile) => string {
  if (column === "filepath()") return ({ path }) => prefix + path;
  if (column === "filename()") return ({ path }) => path.slice(path.lastIndexOf("/") + 1);
  const position = Number(/\d+/.exec(column));
  if (position >= 1 && position <= wildcardCount) return ({ wildcards }) => wildcards[position - 1];
  throw invalid(
    `The query asks for ${column}, and the path has ${wildcardCount} wildcards.`,
    "Count the wildcards from 1.",
  );
}

/** One byte for each file, 0 if it has no row for which `filter` is true; `undefined` if that is not known. */
async function mightMatch(
  fileSystem: FileSystem,
  schema: StructType,
  rows: readonly Value[][],
  filter?: Expression,
): Promise<Uint8Array | undefined> {
  const condition = filter && relaxed(filter, new Set(schema.fields.map(({ name }) => name)));
  if (condition === undefined) return undefined;
  try {
    return selectionOf(
      await createArrowEngine({ fileSystem }).expressions.compile(condition, schema).evaluate(batchOf(schema, rows)),
    );
  } catch (error) {
    // DuckDB decides whether the query's own form of the filter fails.
    if (isDeltaError(error)) return undefined;
    throw error;
  }
}

/** A condition on the known columns alone that is true wherever `filter` is. */
function relaxed(filter: Expression, known: ReadonlySet<string>): Expression | undefined {
  const parts = conjunctsOf(filter).flatMap((part) => {
    if (part.kind !== "or") return columnsOf(part).every(([name]) => known.has(name)) ? [part] : [];
    const options = part.operands.flatMap((operand) => relaxed(operand, known) ?? []);
    return options.length === part.operands.length ? [expr.any(options)] : [];
  });
  return parts.length === 0 ? undefined : expr.all(parts);
}

/** A column that a file lacks is null. That is worth a notice, since it looks just as a misspelt name does. */
export function checkNames(
  { url }: FoundFile,
  wanted: readonly StructField[],
  stored: readonly StructField[],
  notify: (message: string) => void,
): void {
  const missing = wanted.map(({ name }) => name).filter((name) => fieldIndex(types.struct(stored), name) < 0);
  if (missing.length === 0) return;
  if (missing.length === wanted.length) {
    const remedy = `${didYouMean(
      missing[0],
      stored.map(({ name }) => name),
    )}Check the names, and that the file belongs here.`;
    throw new DeltaError("COLUMN_NOT_FOUND", `${url} has none of the columns ${missing.join(", ")}.`, remedy, {
      details: { file: url },
    });
  }
  notify(`Some files lack these columns, which are null in their rows: ${missing.join(", ")}.`);
}
