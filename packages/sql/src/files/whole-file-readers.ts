import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { DeltaError, decodePath, messageOf, type StructField, types } from "@delta-kernel/kernel";
import { type Batch, batchOf, type Value } from "@delta-kernel/kernel/vectors";
import { decodeText } from "../text.js";
import type { ChosenFile, FormatReader } from "./file-relation.js";

/** These readers hold one file in memory at a time. */
const MAX_FILE_BYTES = 256 * 2 ** 20;
const ROWS_PER_BATCH = 32_768;

/** A row for each line, or for each file, in a column with this name. */
export function textReader(name: string, wholeFile: boolean): FormatReader {
  return rowReader([types.field(name, types.string)], async (file) => {
    const text = decodeText(await inflated(file, await readWhole(file)), file.url);
    if (wholeFile) return [[text]];
    return text === ""
      ? []
      : text
          .replace(/(?:\r\n|\n|\r)$/, "")
          .split(/\r\n|\n|\r/)
          .map((line) => [line]);
  });
}

/** A row for each file, with Spark's columns. */
export function binaryFileReader(): FormatReader {
  const columns = [
    types.field("path", types.string),
    types.field("modificationTime", types.timestamp),
    types.field("length", types.long),
    types.field("content", types.binary),
  ];
  return rowReader(columns, async (file) => [
    [decodePath(file.url), BigInt(Math.floor(file.modificationTime)) * 1000n, BigInt(file.size), await readWhole(file)],
  ]);
}

function rowReader(columns: readonly StructField[], rowsOf: (file: ChosenFile) => Promise<Value[][]>): FormatReader {
  return {
    columns,
    toSql(scope, files, schema, limit) {
      async function* batches(): AsyncGenerator<Batch> {
        for await (const file of files) {
          const rows = await rowsOf(file);
          for (let start = 0; start < rows.length; start += ROWS_PER_BATCH) {
            yield batchOf(
              schema,
              rows.slice(start, start + ROWS_PER_BATCH).map((row) => [...row, ...file.constants]),
            );
          }
        }
      }
      return scope.load(schema, batches(), limit);
    },
  };
}

function readWhole({ url, size, localPath }: ChosenFile): Promise<Uint8Array> {
  if (size <= MAX_FILE_BYTES) return readFile(localPath);
  throw new DeltaError(
    "LIMIT_EXCEEDED",
    `${url} is larger than ${MAX_FILE_BYTES} bytes.`,
    "Read it with DuckDB's read_csv or read_blob.",
    { details: { file: url } },
  );
}

async function inflated({ url }: ChosenFile, bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  return promisify(gunzip)(bytes, { maxOutputLength: MAX_FILE_BYTES }).catch((error) => {
    throw new DeltaError(
      "MALFORMED_INPUT",
      `${url} cannot be inflated: ${messageOf(error)}.`,
      `It must be gzip of at most ${MAX_FILE_BYTES} bytes.`,
    );
  });
}
