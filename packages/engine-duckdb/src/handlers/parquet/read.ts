import { randomUUID } from "node:crypto";
import {
  type AbortOptions,
  type DataType,
  DeltaError,
  type FileSystem,
  isDeltaError,
  type ParquetFile,
  type ParquetFileDescription,
  type ParquetReadRequest,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { fileNotFound } from "@delta-kernel/kernel/storage";
import { collect } from "@delta-kernel/kernel/toolkit";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { DuckDBConnection } from "@duckdb/node-api";
import { deltaTypeOf } from "../../delta-types.js";
import { FileCache } from "../../file-cache.js";
import { conformColumns, parquetSource } from "../../parquet/conform.js";
import { type FileLayout, LayoutReader, readRowCounts, type StoredField } from "../../parquet/layout.js";
import { streamQuery } from "../../stream.js";
import { connect } from "../shared-database.js";
import { hintOf } from "./hint.js";

/** A file where DuckDB can read it. */
interface OpenFile {
  readonly connection: DuckDBConnection;
  readonly path: string;
  readonly layout: FileLayout;
}

/** Every read has a stamp of its own, so only what files have in common is remembered. */
const layouts = new LayoutReader(1000);

/** A remote file is copied for this read alone: a URL and a size do not prove that an earlier copy is the same file. */
async function* fromFile<T>(
  fileSystem: FileSystem,
  file: ParquetFile,
  { signal }: AbortOptions,
  read: (open: OpenFile) => AsyncIterable<T>,
): AsyncGenerator<T> {
  const copies = new FileCache({ maxBytes: Number.POSITIVE_INFINITY });
  const connection = await connect();
  try {
    const [path] = (await copies.lease(fileSystem, "", [{ ...file, modificationTime: 0 }], { signal })).paths;
    try {
      const [layout] = await layouts.read(connection, [{ path, stamp: randomUUID() }], { signal });
      yield* read({ connection, path, layout });
    } catch (error) {
      throw aboutFile(error, file.url);
    }
  } finally {
    connection.closeSync();
    await copies.clear();
  }
}

/** The SQL is ours, so when DuckDB fails at it, the file is at fault. */
function aboutFile(error: unknown, url: string): unknown {
  if (isDeltaError(error, "FILE_NOT_FOUND")) return fileNotFound(url);
  if (!isDeltaError(error, "CORRUPT_DATA_FILE", "QUERY_FAILED", "CAST_FAILED")) return error;
  const options = { cause: error, details: { file: url } };
  if (error.code === "CAST_FAILED") {
    const problem = `The Parquet file ${url} holds a value that does not fit its column: ${error.problem}`;
    return new DeltaError("INCOMPATIBLE_FILE_TYPE", problem, "Rewrite the file to match the table.", options);
  }
  const problem = `The Parquet file ${url} is damaged: ${error.problem}`;
  return new DeltaError("CORRUPT_DATA_FILE", problem, "Restore the file from a backup.", options);
}

export function readParquet(
  fileSystem: FileSystem,
  file: ParquetFile,
  request: ParquetReadRequest,
): AsyncIterable<Batch> {
  const { schema, matchBy = "name", rowIndexColumn, signal } = request;
  return fromFile(fileSystem, file, request, ({ connection, path, layout }) => {
    const stored = types.struct(schema.fields.filter(({ name }) => name !== rowIndexColumn));
    const conformed = conformColumns(layout, { schema: stored, matchBy, variants: "binary", file: file.url });
    const columns = schema.fields.map((field) => conformed[stored.fields.indexOf(field)] ?? "file_row_number");
    const filter = hintOf(request, columns);
    const sql = `SELECT ${columns.join(", ") || "1"} FROM ${parquetSource([path], layout)} WHERE ${filter}`;
    return streamQuery(connection, sql, schema, { signal });
  });
}

export async function describeParquet(
  fileSystem: FileSystem,
  file: ParquetFile,
  options: AbortOptions,
): Promise<ParquetFileDescription> {
  const [description] = await collect(
    fromFile(fileSystem, file, options, async function* ({ connection, path, layout }) {
      const [numRecords] = await readRowCounts(connection, [path]);
      yield { schema: structOfStored(layout.columns), numRecords };
    }),
  );
  return description;
}

function structOfStored(fields: readonly StoredField[]): StructType {
  return types.struct(fields.map((field) => types.field(field.name, typeOfStored(field))));
}

function typeOfStored(field: StoredField): DataType {
  if (field.isInt96) return types.timestamp;
  if (field.isAlwaysNull) return types.void;
  const type = deltaTypeOf(field.type);
  const [first, second] = field.children;
  if (type.kind === "array") return types.array(typeOfStored(first));
  if (type.kind === "map") return types.map(typeOfStored(first), typeOfStored(second));
  return type.kind === "struct" ? structOfStored(field.children) : type;
}
