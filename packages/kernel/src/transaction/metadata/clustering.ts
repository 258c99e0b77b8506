import type { AbortOptions } from "../../engine/file-system.js";
import { DeltaError } from "../../errors/delta-error.js";
import { supportsFeature } from "../../features/features.js";
import { columnMappingMode, physicalPath } from "../../schema/column-mapping.js";
import { resolveColumn } from "../../schema/tools.js";
import type { ColumnPath } from "../../schema/types.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import { columnError, invalidLayout } from "../errors.js";
import { hasBounds, statisticsColumns } from "../write/statistics-columns.js";
import { logicalPath } from "./column-references.js";
import type { TableState } from "./definition.js";

export const CLUSTERING_DOMAIN = "delta.clustering";
const MAX_COLUMNS = 4;

/** The columns that a table is clustered by, or `undefined` if it lacks the clustering feature. */
export async function clusteringColumns(
  snapshot: Snapshot,
  options: AbortOptions = {},
): Promise<ColumnPath[] | undefined> {
  if (!supportsFeature(snapshot.protocol, "clustering")) return undefined;
  options.signal?.throwIfAborted();
  const paths = parseClustering(await snapshot.domainMetadata(CLUSTERING_DOMAIN));
  return paths.map((path) => logicalPath(snapshot.schema, path, snapshot.columnMapping) ?? path);
}

/** The physical paths in the clustering domain. Spark writes each as a list of names; the protocol shows a name. */
export function parseClustering(configuration: string | undefined): ColumnPath[] {
  if (configuration === undefined) return [];
  try {
    const columns: (string | string[])[] = JSON.parse(configuration).clusteringColumns;
    return columns.map((column) => (typeof column === "string" ? [column] : [...column]));
  } catch (cause) {
    throw new DeltaError("CORRUPT_LOG", "The table's clustering columns cannot be read.", "Set them again.", { cause });
  }
}

/** Checks logical columns to cluster by, and gives the configuration of the clustering domain. */
export function printClustering(state: TableState, columns: readonly ColumnPath[]): string {
  if (columns.length > MAX_COLUMNS) {
    throw invalidLayout(`A table cannot be clustered by ${columns.length} columns.`, `Choose at most ${MAX_COLUMNS}.`);
  }
  const mode = columnMappingMode(state.protocol, state.metadata);
  const indexed = new Set(statisticsColumns(state, []).map(({ path }) => JSON.stringify(path)));
  const seen = new Set<string>();
  const paths = columns.map((column) => {
    const { path, field } = resolveColumn(state.schema, column);
    const physical = physicalPath(state.schema, path, mode);
    const key = JSON.stringify(physical);
    if (seen.has(key)) throw columnError("INVALID_LAYOUT", path, "is a clustering column twice", "Name it once.");
    seen.add(key);
    if (!hasBounds(field.type)) {
      const problem = `has the type ${field.type.kind}, so it cannot be a clustering column`;
      throw columnError("INVALID_LAYOUT", path, problem, "Cluster by a number, text, date or time.");
    }
    if (!indexed.has(key)) {
      const problem = "has no statistics, so it cannot be a clustering column";
      throw columnError("INVALID_LAYOUT", path, problem, "List it in the property delta.dataSkippingStatsColumns.");
    }
    return physical;
  });
  return JSON.stringify({ clusteringColumns: paths, domainName: CLUSTERING_DOMAIN });
}

/** Refuses a schema that has lost one of the table's clustering columns. */
export function checkClusteringKept(state: TableState, before: TableState, paths: readonly ColumnPath[]): void {
  const mode = columnMappingMode(state.protocol, state.metadata);
  const lost = paths.find((path) => !logicalPath(state.schema, path, mode));
  if (!lost) return;
  const path = logicalPath(before.schema, lost, columnMappingMode(before.protocol, before.metadata)) ?? lost;
  throw columnError(
    "INVALID_LAYOUT",
    path,
    "is a clustering column, so it cannot be dropped",
    "Change the clustering first.",
  );
}
