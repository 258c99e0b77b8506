import { PassThrough, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createJsonHandler } from "@delta-kernel/engine-arrow";
import { fromRecordBatch, toArrowTable, toRecordBatch } from "@delta-kernel/engine-arrow/arrow";
import { rowsToBatch, toRows } from "@delta-kernel/engine-arrow/rows";
import { readFiles } from "@delta-kernel/ingest";
import { type OutputFormat, writeRows } from "@delta-kernel/ingest/output";
import { type StructType, types } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import {
  type Batch,
  batchOf,
  compareValues,
  concatBatches,
  filterBatch,
  getValue,
  hashRows,
  rowComparator,
  sliceBatch,
  takeBatch,
  type Value,
} from "@delta-kernel/kernel/vectors";
import { tableFromIPC, tableToIPC } from "apache-arrow";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { tables } from "./arbitraries.js";

const valuesOf = ({ schema, length, columns }: Batch) =>
  Array.from({ length }, (_, row) => columns.map((column, index) => getValue(column, schema.fields[index].type, row)));

/** Runs a check on batches that are views into the middle of larger ones, as slices are. */
function forAnyBatch(check: (batch: Batch, rows: Value[][], schema: StructType) => unknown, numRuns = 150) {
  return fc.assert(
    fc.asyncProperty(tables, async ({ schema, rows }) => {
      await check(sliceBatch(batchOf(schema, [...rows, ...rows, ...rows]), rows.length, 2 * rows.length), rows, schema);
    }),
    { seed: 7, numRuns },
  );
}

describe("vectors behave as arrays of values do", () => {
  it("in building, slicing and joining", () =>
    forAnyBatch((batch, rows, schema) => {
      expect(valuesOf(batch)).toEqual(rows);
      expect(valuesOf(concatBatches(schema, [batch, sliceBatch(batch, rows.length >> 1, 99), batch]))).toEqual([
        ...rows,
        ...rows.slice(rows.length >> 1),
        ...rows,
      ]);
    }));

  it("in taking and filtering", () =>
    forAnyBatch((batch, rows, schema) => {
      const picks = [...rows.keys(), -1, ...[...rows.keys()].reverse()];
      expect(valuesOf(takeBatch(batch, Int32Array.from(picks)))).toEqual(
        picks.map((row) => rows[row] ?? schema.fields.map(() => null)),
      );
      expect(
        valuesOf(
          filterBatch(
            batch,
            Uint8Array.from(rows, (_, row) => Number(row % 3 > 0)),
          ),
        ),
      ).toEqual(rows.filter((_, row) => row % 3 > 0));
    }));

  it("in ordering and hashing", () =>
    forAnyBatch((batch, rows, schema) => {
      const other = batchOf(schema, rows);
      expect(hashRows(batch.columns, batch.length)).toEqual(hashRows(other.columns, other.length));
      const compare = rowComparator(schema.fields[0].type, batch.columns[0], other.columns[0]);
      const signs = (order: (i: number, j: number) => number) =>
        rows.map((_, i) => rows.map((_row, j) => Math.sign(order(i, j)) + 0));
      expect(signs(compare)).toEqual(signs((i, j) => compareValues(rows[i][0], rows[j][0])));
    }));
});

it("gives Arrow the right booleans, whatever lies under a null", () => {
  const column = {
    layout: "number",
    length: 3,
    validity: Uint8Array.of(0, 1, 1),
    values: Uint8Array.of(255, 0, 1),
  } as const;
  const batch = toRecordBatch({
    schema: types.struct([types.field("b", types.boolean)]),
    length: 3,
    columns: [column],
  });
  expect(batch.getChild("b")?.toJSON()).toEqual([null, false, true]);
});

describe("nothing is lost on the way through", () => {
  it("Arrow and its IPC format", () =>
    forAnyBatch((batch, rows, schema) => {
      expect(valuesOf(fromRecordBatch(toRecordBatch(batch)))).toEqual(rows);
      const table = tableFromIPC(tableToIPC(toArrowTable(schema, [batch])));
      expect(table.batches.flatMap((part) => valuesOf(fromRecordBatch(part)))).toEqual(rows);
      expect(table.slice(3).batches.flatMap((part) => valuesOf(fromRecordBatch(part)))).toEqual(rows.slice(3));
    }));

  it("plain objects", () =>
    forAnyBatch((batch, rows, schema) => expect(valuesOf(rowsToBatch(toRows(batch), schema))).toEqual(rows)));

  it("the JSON handler", () =>
    forAnyBatch(async (batch, rows, schema) => {
      const json = createJsonHandler();
      expect(valuesOf(await json.parse(await json.serialize(batch), schema))).toEqual(rows);
    }));

  it.each<Exclude<OutputFormat, "table">>(["jsonl", "csv", "arrow", "parquet"])(
    "printing as %s and loading again",
    (format) =>
      forAnyBatch(async (batch, rows, schema) => {
        if (rows.length === 0) return;
        const output = new PassThrough();
        const printed = buffer(output);
        await writeRows({ schema, batches: Readable.from([batch]) }, { format, output });
        output.end();
        const options = { format, keepBlankRows: true, header: 1, firstRow: 2, footerRows: 0, delimiter: "," };
        const loaded = await readFiles(Readable.from([await printed]), options).open({ tableSchema: schema });
        expect((await collect(loaded.batches)).flatMap(valuesOf)).toEqual(rows);
      }, 60),
  );
});
