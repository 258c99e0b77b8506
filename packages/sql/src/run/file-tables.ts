import { type FileTableEntry, printName } from "@delta-kernel/catalog/internal";
import { duckDbLiteral, duckDbType, quoteName, raise } from "@delta-kernel/engine-duckdb/internal";
import {
  DeltaError,
  fieldIndex,
  parseSchemaString,
  resolveColumn,
  type StructField,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { compareValues } from "@delta-kernel/kernel/vectors";
import type { StatementContext } from "../context.js";
import { columnCountMismatch, unsupported } from "../errors.js";
import { undoingFiles } from "../files/folders.js";
import { type FoundFile, listFiles, openFolder } from "../files/listing.js";
import { partitionValuesOf } from "../files/partitions.js";
import { fileTableSource } from "../files/sources.js";
import { writeFiles } from "../files/write-files.js";
import type { Insert } from "../parse/statements.js";
import { queryOfBatches, type ResolvedQuery, resolveQuery } from "../query/run-query.js";
import { counted, done, type Outcome } from "../result.js";
import type { FixedColumn } from "./partition-spec.js";
import { namedByPosition, withRows } from "./rows.js";
import { valueBatches } from "./values.js";

/** `INSERT` into a Parquet, CSV or JSON table. The old files of an overwrite go only once all new ones are there. */
export async function insertIntoFiles(
  context: StatementContext,
  entry: FileTableEntry,
  statement: Insert,
  fixed: readonly FixedColumn[],
  names: readonly string[] | undefined,
): Promise<Outcome> {
  if (statement.replaceWhere !== undefined)
    throw unsupported("REPLACE WHERE on a table that is not Delta", "Overwrite whole partitions.");
  const { source } = statement;
  const query =
    "script" in source
      ? await resolveQuery(context, source)
      : queryOfBatches(
          context,
          await valueBatches(
            source.map((row) => row.map((cell) => cell ?? NULL)),
            names ?? [],
            parseSchemaString(entry.columns),
          ),
        );
  const old = statement.overwrite ? await filesOfPartitions(context, entry, fixed) : undefined;
  const { count, urls } = await writeTableFiles(context, entry, query, { names, fixed });
  const isDynamic = context.session.settings.overwritesDynamically && fixed.length < entry.partitionColumns.length;
  const folderOf = (url: string): string => decodeURIComponent(url.slice(0, url.lastIndexOf("/")));
  const touched = new Set(urls.map(folderOf));
  await old?.remove(({ url }) => !isDynamic || touched.has(folderOf(url)));
  return done(`Inserted ${counted(count, "row")}.`);
}

const NULL = { kind: "literal", type: types.void, value: null } as const;

/** The files that a table's partitions have now, and a way to delete some of them. */
export async function filesOfPartitions(
  context: StatementContext,
  entry: FileTableEntry,
  fixed: readonly FixedColumn[],
): Promise<{ files: FoundFile[]; remove(chooses?: (file: FoundFile) => boolean): Promise<void> }> {
  const { location, descent, partitions = [] } = await fileTableSource(context, entry);
  const listing = await listFiles(location, descent, context.storage, context.options);
  const files = listing.files.filter((file) => {
    const values = partitionValuesOf(file, partitions);
    return fixed.every(
      ({ field, value }) => compareValues(values[entry.partitionColumns.indexOf(field.name)], value) === 0,
    );
  });
  return {
    files,
    remove: (chooses = () => true) => listing.fileSystem.delete(files.filter(chooses).map(({ url }) => url)),
  };
}

/** How a query's columns are paired with a table's. */
interface Pairing {
  /** The columns that the query fills by position; `undefined` if it goes by its own names. */
  readonly names?: readonly string[];
  readonly fixed: readonly FixedColumn[];
}

/** Adds a query's rows to a table of files. If that fails, the new files are deleted. */
export async function writeTableFiles(
  context: StatementContext,
  entry: FileTableEntry,
  query: ResolvedQuery,
  pairing: Pairing,
): Promise<{ count: number; urls: string[] }> {
  const { location, format } = await fileTableSource(context, entry);
  if (!location.path.endsWith("/")) {
    throw new DeltaError(
      "WRONG_OBJECT_TYPE",
      `${printName(entry)} is one file or a pattern, and not a folder, so it can only be read.`,
      "Make a table on a folder.",
    );
  }
  const schema = parseSchemaString(entry.columns);
  const wrap = conformingQuery(await query.columns(), schema, entry.partitionColumns.length, pairing);
  const folder = await openFolder(location, context.storage);
  const urls: string[] = [];
  const count = await undoingFiles(folder, (track) => {
    const onFile = (url: string): void => {
      track(url);
      urls.push(url);
    };
    const request = { ...context.options, format, partitionCount: entry.partitionColumns.length, onFile };
    const names = schema.fields.map(({ name }) => name);
    return withRows(query, (rows) => writeFiles(folder, namedByPosition(rows, names, schema), request), wrap);
  });
  return { count, urls };
}

/** Makes a query give exactly a table's columns and types, sorted by partition. */
function conformingQuery(
  given: StructType,
  table: StructType,
  partitionCount: number,
  { names, fixed }: Pairing,
): (sql: string) => string {
  const filled = names ?? given.fields.map(({ name }) => resolveColumn(table, [name]).field.name);
  if (filled.length !== given.fields.length) throw columnCountMismatch(given.fields.length, filled);
  const columns = table.fields.map((field) => {
    const constant = fixed.find((each) => each.field.name === field.name);
    const index = filled.findIndex((name) => table.fields[fieldIndex(table, name)] === field);
    const value = constant ? duckDbLiteral(constant.value, field.type) : index < 0 ? "NULL" : `c${index}`;
    return `${checked(`CAST(${value} AS ${duckDbType(field.type, "native")})`, field)} AS ${quoteName(field.name)}`;
  });
  const positions = Array.from({ length: partitionCount }, (_, index) => columns.length - partitionCount + index + 1);
  const order = partitionCount === 0 ? "" : ` ORDER BY ${positions.join(", ")}`;
  return (sql) =>
    `SELECT ${columns.join(", ")} FROM (${sql}\n) AS data(${filled.map((_, index) => `c${index}`).join(", ")})${order}`;
}

function checked(value: string, { name, nullable, metadata }: StructField): string {
  const length = /^(?:var)?char\((\d+)\)$/.exec(String(metadata.__CHAR_VARCHAR_TYPE_STRING))?.[1];
  const refuse = (problem: string): string =>
    raise("INVALID_VALUE", `A value for the column ${name} ${problem}.`, "Correct the data.");
  const rules = [
    ...(nullable ? [] : [`WHEN ${value} IS NULL THEN ${refuse("is null")}`]),
    ...(length === undefined
      ? []
      : [`WHEN length(rtrim(${value}, ' ')) > ${length} THEN ${refuse(`has more than ${length} characters`)}`]),
  ];
  return rules.length === 0 ? value : `CASE ${rules.join(" ")} ELSE ${value} END`;
}
