import type { FileTableEntry, ObjectName, StoredData } from "@delta-kernel/catalog/internal";
import {
  DeltaError,
  fieldIndex,
  printSchemaString,
  resolveColumn,
  type StructField,
  types,
} from "@delta-kernel/kernel";
import type { ResolvedStorage } from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import { invalid, unsupported } from "../errors.js";
import { checkEmpty } from "../files/folders.js";
import { sparkFormat } from "../files/formats.js";
import { listFiles } from "../files/listing.js";
import { openFiles } from "../files/open-files.js";
import { inferPartitionColumns } from "../files/partitions.js";
import { pathSource } from "../files/sources.js";
import type { CreateTable } from "../parse/statements.js";
import { resolveQuery } from "../query/run-query.js";
import { counted, done, type Outcome } from "../result.js";
import { writeTableFiles } from "./file-tables.js";
import { describeTable } from "./table-facts.js";

const DELTA_ONLY = /^(?:delta\.(?:generationExpression|identity)|CURRENT_DEFAULT)/;

/** Makes the entry of a Parquet, CSV or JSON table, and writes its files if it has a query. */
export async function createFileTable(
  context: StatementContext,
  statement: CreateTable,
  place: ObjectName & StoredData,
  folder: ResolvedStorage,
): Promise<{ entry: FileTableEntry; outcome: Outcome }> {
  const { source, options = [], properties = [], comment } = statement;
  const format = statement.provider as FileTableEntry["format"];
  checkSupported(statement);
  sparkFormat(format, options, true);
  const query = source?.kind === "query" ? await resolveQuery(context, source.query) : undefined;
  const model = source?.kind === "like" ? await describeTable(context, source.table) : undefined;
  const declared =
    statement.columns.length > 0 ? statement.columns : (model?.schema ?? (await query?.columns()))?.fields;
  const isSingle =
    !place.managed &&
    (place.location.includes("*") || (await folder.fileSystem.stat(folder.url.slice(0, -1))) !== undefined);
  const location = place.managed || isSingle ? place.location : folder.url;
  const partitionBy = statement.partitionBy ?? model?.partitionColumns;
  const { stored, partitions } = await layoutOf(context, statement, { ...place, location }, declared, partitionBy);
  const entry: FileTableEntry = {
    kind: "files",
    ...place,
    location,
    format,
    columns: printSchemaString(types.struct([...stored, ...partitions])),
    partitionColumns: partitions.map(({ name }) => name),
    isInferred: declared === undefined,
    options,
    properties,
    comment,
    createdTime: Date.now(),
  };
  if (query === undefined) return { entry, outcome: done("Created the table.") };
  await checkEmpty(
    folder,
    "Use an empty folder, or create the table without a query to read those files.",
    context.options,
  );
  const { count } = await writeTableFiles(context, entry, query, {
    names: declared?.map(({ name }) => name),
    fixed: [],
  });
  return { entry, outcome: done(`Created the table with ${counted(count, "row")}.`) };
}

function checkSupported({ source, clusterBy, constraints, columns }: CreateTable): void {
  const hasRules =
    constraints.length > 0 || columns.some(({ metadata }) => Object.keys(metadata).some((key) => DELTA_ONLY.test(key)));
  if (source?.kind === "clone" || clusterBy !== undefined || hasRules) {
    throw unsupported(
      "Cloning, clustering, a constraint or a generated or default value in a table that is not Delta",
      "Write USING DELTA.",
    );
  }
  checkDistinct(columns.map(({ name }) => name));
}

/** Refuses two columns of one name. */
export function checkDistinct(names: readonly string[]): void {
  const folded = names.map((name) => name.toLowerCase());
  const repeated = names.find((_, at) => folded.indexOf(folded[at]) < at);
  if (repeated !== undefined)
    throw new DeltaError("INVALID_SCHEMA", `There are two columns named ${repeated}.`, "Rename one.");
}

/** Splits the columns into those in the files and those in the folders' names. What is not declared is inferred. */
async function layoutOf(
  context: StatementContext,
  { provider, options = [], source }: CreateTable,
  data: StoredData,
  declared: readonly StructField[] | undefined,
  partitionBy: readonly string[] | undefined,
): Promise<{ stored: readonly StructField[]; partitions: readonly StructField[] }> {
  if (declared === undefined && data.managed)
    throw invalid("The table has no columns.", "Declare them, add AS and a query, or give the LOCATION of its files.");
  const files = await pathSource(context, provider as FileTableEntry["format"], context.catalog.urlOf(data), options);
  if (declared === undefined) {
    const { columns, partitions } = await openFiles(context, files);
    if (
      partitionBy &&
      partitionBy.join().toLowerCase() !==
        partitions
          .map(({ name }) => name)
          .join()
          .toLowerCase()
    ) {
      throw invalid(
        `The folders have other partition columns: ${partitions.map(({ name }) => name).join(", ") || "none"}.`,
        "Leave PARTITIONED BY out.",
      );
    }
    return { stored: columns, partitions };
  }
  const schema = types.struct(declared);
  const discovers = partitionBy === undefined && !data.managed && source?.kind !== "query";
  const found = discovers
    ? inferPartitionColumns((await listFiles(files.location, files.descent, context.storage, context.options)).files)
    : [];
  const partitions =
    partitionBy?.map((name) => resolveColumn(schema, [name]).field) ??
    found.map((field) => declared[fieldIndex(schema, field.name)] ?? field);
  checkDistinct(partitions.map(({ name }) => name));
  const stored = declared.filter((field) => !partitions.includes(field));
  const nested = partitions.find(({ type }) => ["struct", "array", "map", "variant"].includes(type.kind));
  if (stored.length === 0 || nested)
    throw invalid(
      nested ? `The column ${nested.name} cannot be in a folder's name.` : "Every column is a partition column.",
      "Partition by other columns.",
    );
  return { stored, partitions };
}
