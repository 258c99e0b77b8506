import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { toRecordBatch } from "@delta-kernel/engine-arrow/arrow";
import type { DataType, StructType } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type Batch, decodeVariant, variantToJson } from "@delta-kernel/kernel/vectors";
import { Table, tableFromIPC, tableToIPC } from "apache-arrow";
import { expect } from "vitest";
import { temporaryDirectory } from "../backend.js";
import { type Canonical, type CanonicalRow, canonicalRows, peerPath, sorted } from "../peers/index.js";

/** Sorting more rows than this is left to pyarrow, which is a hundred times quicker at it. */
const MANY_ROWS = 20_000;

function runPython(script: string, args: readonly string[], input?: string): void {
  execFileSync(peerPath("venv/bin/python"), [fileURLToPath(new URL(script, import.meta.url)), ...args], { input });
}

/** A scan or a change feed. */
export interface Rows extends AsyncIterable<Batch> {
  readonly schema: StructType;
}

/** Expected rows in Parquet files, which pyarrow reads, all in one process. */
export class ExpectedRows {
  private readonly streams: ReadonlyMap<string, string>;

  constructor(sources: readonly string[]) {
    const directory = temporaryDirectory();
    this.streams = new Map(sources.map((source, index) => [source, join(directory, `${index}.arrows`)]));
    runPython("to_arrow.py", [], JSON.stringify([...this.streams]));
  }

  /** Asserts that `actual` has exactly the columns and rows of `source`, in any order, and returns their number. */
  async check(actual: Rows, source: string): Promise<number> {
    const stream = this.streams.get(source) ?? source;
    const table = tableFromIPC(readFileSync(stream));
    const names = (fields: readonly { name: string }[]): string[] => fields.map(({ name }) => name).sort();
    expect(names(actual.schema.fields)).toEqual(names(table.schema.fields));
    const batches = (await collect(actual)).map((batch) => toRecordBatch(batch));
    if (table.numRows > MANY_ROWS && table.schema.fields.every(({ type }) => !type.children?.length)) {
      const ours = join(temporaryDirectory(), "actual.arrows");
      writeFileSync(ours, tableToIPC(new Table(batches), "stream"));
      runPython("same_rows.py", [ours, stream]);
      return table.numRows;
    }
    const comparable = (rows: CanonicalRow[]): Canonical[] => sorted(rows.map((row) => conform(actual.schema, row)));
    expectSameRows(comparable(canonicalRows(batches)), comparable(canonicalRows(table)));
    return table.numRows;
  }
}

/** Row by row, since a difference between two long lists takes minutes to print. */
function expectSameRows(actual: readonly Canonical[], expected: readonly Canonical[]): void {
  expect(actual.length).toBe(expected.length);
  const first = actual.findIndex((row, index) => !isDeepStrictEqual(row, expected[index]));
  expect(actual[first]).toEqual(expected[first]);
  expect(first).toBe(-1);
}

/** Evens out what Parquet files cannot say: that INT96 is in UTC, and a variant other than as JSON text. */
function conform(type: DataType, value: Canonical): Canonical {
  if (value === null) return null;
  switch (type.kind) {
    case "timestamp":
      return String(value).replace(/Z?$/, "Z");
    case "variant":
      return JSON.parse(typeof value === "string" ? value : variantText(value as CanonicalRow));
    case "array":
      return (value as Canonical[]).map((element) => conform(type.element, element));
    case "map":
      return sorted((value as Canonical[][]).map(([key, item]) => [conform(type.key, key), conform(type.value, item)]));
    case "struct":
      return Object.fromEntries(
        type.fields.map((field) => [field.name, conform(field.type, (value as CanonicalRow)[field.name])]),
      );
    default:
      return value;
  }
}

function variantText({ metadata, value }: CanonicalRow): string {
  const bytes = (hex: Canonical): Uint8Array => Buffer.from(String(hex).slice(2), "hex");
  return variantToJson(decodeVariant(bytes(metadata), bytes(value)));
}
