import { checkChoice, nearestName } from "@delta-kernel/kernel/toolkit";
import type { Transaction } from "@delta-kernel/kernel/transaction";
import type { CommitOptions, Condition } from "../context.js";
import type { TableDefinition } from "../create/definition.js";
import { invalidOption } from "./errors.js";
import type { LoadOptions } from "./load-rows.js";
import { checkFileOptions, checkNames } from "./options.js";

/** What a write does if there is a table already: add rows, replace rows, fail, or nothing. */
export type WriteMode = "append" | "overwrite" | "error" | "ignore";

/** Options of a write. The {@link TableDefinition} applies if the write creates the table. */
export interface WriteOptions extends CommitOptions, LoadOptions, TableDefinition {
  /** `append` by default. */
  readonly mode?: WriteMode;
  /**
   * `merge` adds the data's new columns and nested fields to the table. `overwrite`, with the mode `overwrite`,
   * replaces the table's columns and partitioning. By default, data with a column that the table lacks is refused.
   */
  readonly schemaMode?: "merge" | "overwrite";
  /** Limits an overwrite to the rows for which this is true. It must be true for every new row. */
  readonly replaceWhere?: Condition;
  /** Limits an overwrite to the partitions that get new rows. An unpartitioned table is one partition. */
  readonly dynamicPartitions?: boolean;
  /** Called once the files are staged, to add to the commit, or to refuse it by throwing. It cannot commit. */
  readonly beforeCommit?: (transaction: Transaction) => void | Promise<void>;
}

const OPTION_NAMES = [
  "replaceWhere",
  "dynamicPartitions",
  "schemaMode",
  "partitionBy",
  "clusterBy",
  "constraints",
  "properties",
  "userMetadata",
  "targetFileSize",
  "maxRowsPerFile",
  "compression",
  "memoryBudget",
];

/** What other libraries, and other operations, call our options. */
const FOREIGN_NAMES = new Map([
  ...["where", "predicate", "condition", "filter", "partitionFilters"].map((name) => [name, "replaceWhere"] as const),
  ...["partitionOverwriteMode", "dynamic", "dynamicPartitionOverwrite"].map(
    (name) => [name, "dynamicPartitions"] as const,
  ),
  ...["mergeSchema", "overwriteSchema"].map((name) => [name, "schemaMode"] as const),
  ["partitionColumns", "partitionBy"],
]);

// An overwrite that passed over a misspelt condition would replace every row.
function checkSpelling(options: WriteOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || OPTION_NAMES.includes(name)) continue;
    const meant = FOREIGN_NAMES.get(name) ?? nearestName(name, OPTION_NAMES);
    if (meant !== undefined) throw invalidOption(`A write has no option ${name}.`, `Did you mean "${meant}"?`);
  }
}

/** Refuses options that are malformed, or that contradict each other. */
export function checkWriteOptions(options: WriteOptions): void {
  checkSpelling(options);
  checkChoice("mode", options.mode, ["append", "overwrite", "error", "ignore"]);
  checkChoice("schemaMode", options.schemaMode, ["merge", "overwrite"]);
  checkNames("partitionBy", options.partitionBy);
  checkNames("clusterBy", options.clusterBy);
  checkFileOptions(options);
  const extents = [
    ...(options.replaceWhere === undefined ? [] : ["A replace-where condition"]),
    ...(options.dynamicPartitions ? ["Dynamic partition overwrite"] : []),
    ...(options.schemaMode === "overwrite" ? ['The schema mode "overwrite"'] : []),
  ];
  if (extents.length > 0 && options.mode !== "overwrite") {
    throw invalidOption(`${extents[0]} applies only to an overwrite.`, 'Use the mode "overwrite", or leave it out.');
  }
  if (extents.length > 1) {
    throw invalidOption(`${extents[0]} and ${extents[1].toLowerCase()} cannot be combined.`, "Choose one of them.");
  }
}
