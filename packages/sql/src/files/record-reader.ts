import { createReadStream, createWriteStream } from "node:fs";
import { rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createInflate } from "node:zlib";
import type { QueryRunner, QueryScope } from "@delta-kernel/engine-duckdb/internal";
import type { ReadFilesOptions } from "@delta-kernel/ingest";
import {
  type AbortOptions,
  DeltaError,
  fieldIndex,
  isDeltaError,
  messageOf,
  type StructField,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { type Batch, constantVector, nullVector } from "@delta-kernel/kernel/vectors";
import type { BatchSourceOptions, BatchStream } from "@delta-kernel/table";
import type { ChosenFile, FormatReader } from "./file-relation.js";
import { checkNames } from "./file-relation.js";
import type { RecordFormat } from "./formats.js";
import type { FoundFile, Listing } from "./listing.js";
import type { RejectedRows } from "./rejected-rows.js";

/** How to read CSV or JSON files. */
export interface RecordRequest {
  readonly format: RecordFormat;
  readonly notify: (message: string) => void;
}

type LocalFile = FoundFile & { readonly localPath: string };

/** Columns whose types fit every record of the files. */
export function inferRecordColumns(
  duck: QueryRunner,
  listing: Listing,
  request: RecordRequest,
  options: AbortOptions & { sample?: boolean },
): Promise<StructField[]> {
  return duck.withScope(options, async (scope) => {
    const found = listing.files.filter(({ size }) => size > 0).slice(0, options.sample ? 1 : undefined);
    if (found.length === 0)
      throw new DeltaError(
        "MALFORMED_INPUT",
        `${listing.url} has no records to infer columns from.`,
        "Declare its columns.",
      );
    const paths = await scope.localPaths(listing.fileSystem, listing.store, found);
    const files: LocalFile[] = [];
    for (const [index, file] of found.entries())
      files.push(await readable(scope, { ...file, localPath: paths[index] }, request.format));
    const rejectLimit = request.format.dropsMalformed || options.sample ? { percent: 100 } : undefined;
    const { schema } = await openRecords(
      files,
      request,
      { inferAll: !options.sample, rejectLimit },
      { signal: options.signal },
    );
    return schema.fields.map(({ name, type }) =>
      types.field(name, request.format.asText || type.kind === "void" ? types.string : type),
    );
  });
}

/**
 * Reads CSV or JSON with `ingest`, so that a file gives the same rows here as when it is loaded into a table.
 *
 * @param stored The files' own columns, if `columns` are only some of them.
 */
export function recordReader(
  columns: readonly StructField[],
  request: RecordRequest,
  rejected?: () => RejectedRows,
  stored = columns,
): FormatReader {
  return {
    columns,
    toSql(scope, files, schema, limit) {
      const tally = rejected?.();
      async function* rowsOf(file: ChosenFile): AsyncGenerator<Batch> {
        const local = await readable(scope, file, request.format);
        const options: ReadFilesOptions = { ignoreExtraColumns: true, ...tally?.optionsFor(file, stored) };
        const target = { tableSchema: types.struct(stored), varying: true, signal: scope.options.signal };
        const stream = await openRecords([local], request, options, target).catch(unlessEmpty);
        if (stream === undefined) return;
        for await (const batch of stream.batches) {
          if (request.format.kind === "csv") checkNames(file, columns, stream.schema.fields, request.notify);
          tally?.accept(batch.length);
          yield withConstants(batch, schema, file);
        }
      }
      async function* batches(): AsyncGenerator<Batch> {
        try {
          for await (const file of files) yield* rowsOf(file);
          tally?.checkPercentage();
        } finally {
          await tally?.save();
        }
      }
      return scope.load(schema, batches(), limit);
    },
  };
}

/** An empty file is a mistake in a load, but among a table's files it just has no rows. */
function unlessEmpty(error: unknown): undefined {
  if (isDeltaError(error, "MALFORMED_INPUT") && error.problem.endsWith("the input is empty.")) return undefined;
  throw error;
}

function withConstants(batch: Batch, schema: StructType, { constants }: ChosenFile): Batch {
  const firstConstant = schema.fields.length - constants.length;
  const columns = schema.fields.map(({ name, type }, index) => {
    if (index >= firstConstant) return constantVector(type, constants[index - firstConstant], batch.length);
    const at = fieldIndex(batch.schema, name);
    return at < 0 || batch.schema.fields[at].type.kind === "void" ? nullVector(type, batch.length) : batch.columns[at];
  });
  return { schema, length: batch.length, columns };
}

async function openRecords(
  files: readonly LocalFile[],
  { format, notify }: RecordRequest,
  extra: ReadFilesOptions,
  target: BatchSourceOptions,
): Promise<BatchStream> {
  const { readFiles } = await import("@delta-kernel/ingest");
  const reword = (text: string): string => inSqlTerms(text, files);
  const fail = (error: unknown): never => {
    if (!isDeltaError(error)) throw error;
    const details = { ...error.details, ...("file" in error.details && { file: reword(String(error.details.file)) }) };
    throw new DeltaError(error.code, reword(error.problem), reword(error.remedy), { details });
  };
  const onNotice = (message: string): void => {
    if (!message.startsWith("Rejected ")) notify(reword(message));
  };
  const options = { ...format.options, ...extra, format: format.kind, onNotice };
  const { schema, batches } = await readFiles(
    files.map(({ localPath }) => localPath),
    options,
  )
    .open(target)
    .catch(fail);
  async function* reworded(): AsyncGenerator<Batch> {
    try {
      yield* batches;
    } catch (error) {
      fail(error);
    }
  }
  return { schema, batches: reworded() };
}

/** `ingest` speaks of the cache's copy of a file, and of the flags of `deltactl`. */
function inSqlTerms(text: string, files: readonly LocalFile[]): string {
  const file = files.findLast(({ localPath }) => text.includes(localPath));
  return (file === undefined ? text : text.replaceAll(file.localPath, () => file.url))
    .replaceAll("--no-header", "the option header false")
    .replaceAll("--reject-limit", "REJECT_VALUE")
    .replace(
      /(?<=^|\s)--([a-z]+(?:-[a-z]+)*)/g,
      (_, flag: string) => `the option ${flag.replace(/-(.)/g, (__, letter: string) => letter.toUpperCase())}`,
    );
}

/** Hadoop's default codec is zlib, which has no signature to be told by. */
async function readable<File extends LocalFile>(scope: QueryScope, file: File, format: RecordFormat): Promise<File> {
  if (!file.path.endsWith(".deflate") && (format.compression !== "deflate" || /\.(gz|csv|txt|json)$/i.test(file.path)))
    return file;
  const localPath = scope.workspace.cache.newPath();
  scope.defer(() => rm(localPath, { force: true }));
  await pipeline(createReadStream(file.localPath), createInflate(), createWriteStream(localPath), {
    signal: scope.options.signal,
  }).catch((error) => {
    scope.options.signal?.throwIfAborted();
    throw new DeltaError(
      "MALFORMED_INPUT",
      `${file.url} cannot be inflated: ${messageOf(error)}.`,
      "Check its compression.",
    );
  });
  return { ...file, localPath };
}
