import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { JsonValue } from "@delta-kernel/kernel";
import { parseJson } from "@delta-kernel/kernel/toolkit";

/** What Spark answers for one version of a table. */
export interface SparkVersion {
  readonly version: number;
  readonly protocol: {
    readonly minReaderVersion: number;
    readonly minWriterVersion: number;
    readonly readerFeatures?: readonly string[];
    readonly writerFeatures?: readonly string[];
  };
  readonly schema: JsonValue;
  readonly partitionColumns: readonly string[];
  readonly properties: Readonly<Record<string, string>>;
  readonly files: readonly string[];
  /** The Parquet file of its rows; absent if the table's data files are not in the corpus. */
  readonly rows?: string;
}

/** A public table, and what Spark answers for it. */
export interface TableCase {
  readonly name: string;
  readonly table: string;
  /** The class of Spark's error, if it refuses the table. */
  readonly refused?: string;
  readonly versions: readonly SparkVersion[];
  readonly changes?: { readonly from: number; readonly to: number; readonly rows: string };
}

/** What the Delta Acceptance Tests expect of one version. */
export interface DatVersion {
  readonly isLatest: boolean;
  readonly version: number;
  readonly properties: Readonly<Record<string, string>>;
  readonly min_reader_version: number;
  readonly min_writer_version: number;
  /** A folder of Parquet files. */
  readonly rows: string;
}

/** A reader case of the Delta Acceptance Tests. */
export interface DatCase {
  readonly name: string;
  readonly table: string;
  readonly versions: readonly DatVersion[];
}

function corpusPath(...names: string[]): string {
  const root = process.env.DELTA_CORPUS;
  if (!root || !existsSync(root)) throw new Error("Set DELTA_CORPUS to the folder of public test tables.");
  return join(root, ...names);
}

function foldersIn(...names: string[]): string[] {
  const entries = readdirSync(corpusPath(...names), { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
}

function readJson<T>(...names: string[]): T {
  return parseJson(readFileSync(corpusPath(...names), "utf8")) as T;
}

/** Every case under `tables/`, with absolute paths. */
export function tableCases(): TableCase[] {
  const names = foldersIn("tables").flatMap((source) => foldersIn("tables", source).map((name) => `${source}/${name}`));
  return names.map((name) => {
    const { refused, versions = [], changes } = readJson<Partial<TableCase>>("tables", name, "case.json");
    const expected = (file: string): string => corpusPath("tables", name, "expected", file);
    return {
      name,
      table: corpusPath("tables", name, "delta"),
      refused,
      versions: versions.map((version) => ({ ...version, rows: version.rows && expected(version.rows) })),
      changes: changes && { ...changes, rows: expected(changes.rows) },
    };
  });
}

/** Every case under `dat/`, with absolute paths. */
export function datCases(): DatCase[] {
  return foldersIn("dat").map((name) => ({
    name,
    table: corpusPath("dat", name, "delta"),
    versions: foldersIn("dat", name, "expected").map((label) => ({
      ...readJson<DatVersion>("dat", name, "expected", label, "table_version_metadata.json"),
      isLatest: label === "latest",
      rows: corpusPath("dat", name, "expected", label, "table_content"),
    })),
  }));
}
