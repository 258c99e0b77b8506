import type {
  Engine,
  ParquetFile,
  ParquetReadRequest,
  ParquetWriteRequest,
  StructType,
  WrittenParquetFile,
} from "@delta-kernel/kernel";
import { type Batch, batchOf, getValue, type Value } from "@delta-kernel/kernel/vectors";
import { assertEqual } from "../assertions.js";

export const FILE_URL = "memory://engine/a%20folder/file.parquet";

export type Rows = readonly (readonly Value[])[];

export function rowsOf({ schema, columns, length }: Batch): Value[][] {
  return Array.from({ length }, (_, row) =>
    schema.fields.map(({ type }, index) => getValue(columns[index], type, row)),
  );
}

export async function writeRows(
  engine: Engine,
  schema: StructType,
  rows: Rows,
  request: Omit<ParquetWriteRequest, "schema"> = {},
): Promise<WrittenParquetFile> {
  const writer = engine.parquet.createWriter(FILE_URL, { ...request, schema });
  const middle = Math.ceil(rows.length / 2);
  for (const part of [rows.slice(0, middle), rows.slice(middle)]) await writer.write(batchOf(schema, part));
  return writer.close();
}

export async function readRows(engine: Engine, file: ParquetFile, request: ParquetReadRequest): Promise<Value[][]> {
  const batches: Batch[] = [];
  for await (const batch of engine.parquet.read(file, request)) {
    assertEqual(batch.schema, request.schema, "the batch's schema");
    batches.push(batch);
  }
  // Only now, so that a handler that reuses a batch's memory for the next one is caught.
  return batches.flatMap(rowsOf);
}
