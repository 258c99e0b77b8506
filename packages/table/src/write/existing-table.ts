import { type ColumnPath, findColumn, type Snapshot, type StructType } from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import { clusteringColumns, type Transaction } from "@delta-kernel/kernel/transaction";
import { type TableDefinition, toColumnPath } from "../create/definition.js";
import { layoutMismatch } from "./errors.js";
import { constraintKey } from "./rules/conditions.js";
import { validateRules } from "./rules/validate.js";

/** Refuses a write that expects another layout than the table has. */
export async function checkLayout(
  snapshot: Snapshot,
  { partitionBy = [], clusterBy = [] }: TableDefinition,
): Promise<void> {
  const compare = (
    kind: "partitioned" | "clustered",
    actual: readonly ColumnPath[],
    asked: readonly ColumnPath[],
  ): void => {
    const own = actual.map(printColumnPath);
    const wanted = asked.map((path) => printColumnPath(findColumn(snapshot.schema, path)?.path ?? path));
    if (JSON.stringify(own) !== JSON.stringify(wanted)) throw layoutMismatch(kind, own, wanted);
  };
  const asPaths = (names: readonly string[]): ColumnPath[] => names.map((name) => [name]);
  if (partitionBy.length > 0) compare("partitioned", asPaths(snapshot.partitionColumns), asPaths(partitionBy));
  if (clusterBy.length > 0) {
    const asked = clusterBy.map((column) => toColumnPath(snapshot.schema, column));
    compare("clustered", (await clusteringColumns(snapshot)) ?? [], asked);
  }
}

/** Tells of the properties and constraints that were meant for a new table, and that the existing one lacks. */
export function unappliedSettings({ metadata }: Snapshot, options: TableDefinition): string[] {
  const own = new Map(
    Object.entries(metadata.configuration).map(([key, value]) => [key.toLowerCase(), value.toLowerCase()]),
  );
  const constraints = Object.entries(options.constraints ?? {}).map(([name, sql]) => [constraintKey(name), sql]);
  const keys = [...Object.entries(options.properties ?? {}), ...constraints]
    .filter(([key]) => !/^delta\.(feature\.|min(reader|writer)version)/i.test(key))
    .filter(([key, value]) => own.get(key.toLowerCase()) !== String(value).toLowerCase())
    .map(([key]) => key);
  if (keys.length === 0) return [];
  return [
    `The table already exists, so ${keys.join(", ")} ${keys.length > 1 ? "were" : "was"} not set. Alter the table to change that.`,
  ];
}

/** Gives the table other columns and partitioning. Its properties and constraints stay, so they must still apply. */
export async function overwriteSchema(
  transaction: Transaction,
  snapshot: Snapshot,
  schema: StructType,
  options: TableDefinition,
): Promise<void> {
  transaction.updateMetadata({ schema, partitionColumns: options.partitionBy ?? [], replacesData: true });
  const clusterBy = options.clusterBy?.map((column) => toColumnPath(schema, column));
  transaction.setClustering(clusterBy ?? (await clusteringColumns(snapshot)) ?? []);
  await validateRules(transaction);
}
