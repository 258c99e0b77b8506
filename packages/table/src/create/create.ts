import type { Snapshot, StructType } from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import { checkChoice } from "@delta-kernel/kernel/toolkit";
import { Transaction } from "@delta-kernel/kernel/transaction";
import type { CommitOptions, Outcome } from "../context.js";
import type { BatchSource, BatchStream } from "../source/batch-source.js";
import { type CommitRecord, commitWrite } from "../write/commit-write.js";
import { invalidOption, tableExists } from "../write/errors.js";
import { type LoadOptions, loadRows, outputMetrics } from "../write/load-rows.js";
import { checkFileOptions } from "../write/options.js";
import { removeAllFiles } from "../write/overwrite.js";
import { withSource } from "../write/read-source.js";
import {
  claimTxn,
  findTable,
  skipped,
  type TableTarget,
  unlessCreatedMeanwhile,
  type WriteResult,
} from "../write/target.js";
import { withNewFiles } from "../write/transact.js";
import { declaredSchema, inferredSchema, type TableDefinition } from "./definition.js";
import { beginTable, type NewTable } from "./new-table.js";

/** Options of creating a table. */
export interface CreateOptions extends TableDefinition, CommitOptions, LoadOptions {
  /**
   * What happens if there is a table already: `error` (the default), `ignore`, or `replace`, which gives it the new
   * definition and rows in one commit, and keeps its history.
   */
  readonly mode?: "error" | "ignore" | "replace";
}

type Request = CreateOptions & { readonly data?: BatchSource };

/** The table that a new definition takes the place of. */
interface Replaced {
  readonly transaction: Transaction;
  readonly snapshot: Snapshot;
}

/** Creates or replaces a table, with the rows of `data` if there are any, in one commit. */
export async function createTable(target: TableTarget, options: Request): Promise<Outcome<WriteResult>> {
  checkChoice("mode", options.mode, ["error", "ignore", "replace"]);
  checkFileOptions(options);
  options.signal?.throwIfAborted();
  const snapshot = await findTable(target, options.signal);
  if (snapshot === undefined) {
    const create = (): Promise<Outcome<WriteResult>> => defineWithData(target, options);
    return options.mode === "ignore" ? unlessCreatedMeanwhile(target, create) : create();
  }
  if (options.mode === "ignore") return skipped(snapshot);
  if (options.mode !== "replace") throw tableExists(target.url);
  const transaction = Transaction.begin(target.engine, snapshot);
  if (!(await claimTxn(transaction, options))) return skipped(snapshot);
  transaction.checkCanRemoveData();
  return defineWithData(target, options, { transaction, snapshot });
}

function defineWithData(target: TableTarget, options: Request, replaced?: Replaced): Promise<Outcome<WriteResult>> {
  const declared = declaredSchema(options);
  const { data, signal } = options;
  const run = (stream?: BatchStream): Promise<Outcome<WriteResult>> =>
    define(target, options, { declared, stream, replaced });
  return data === undefined ? run() : withSource(data, { tableSchema: declared, signal }, run);
}

async function define(
  target: TableTarget,
  options: CreateOptions,
  { declared, stream, replaced }: { declared?: StructType; stream?: BatchStream; replaced?: Replaced },
): Promise<Outcome<WriteResult>> {
  const schema = declared ?? (stream && inferredSchema(stream.schema));
  if (schema === undefined) {
    throw invalidOption("A new table needs columns.", "Give a schema, a table to be like, or data.");
  }
  const table = await beginTable(target, options, schema, replaced?.transaction);
  const { transaction, notices } = table;
  if (replaced === undefined) await claimTxn(transaction, options);
  return withNewFiles(target.engine, async (files) => {
    const written = stream && (await loadRows(transaction, files, stream, options, { grows: declared === undefined }));
    const removed = replaced && (await removeAllFiles(transaction, replaced.snapshot, options.signal));
    const operation = `CREATE${options.mode === "replace" ? " OR REPLACE" : ""} TABLE${stream ? " AS SELECT" : ""}`;
    const metrics = { ...(written && outputMetrics(written)), ...removed };
    return commitWrite(transaction, { operation, parameters: parametersOf(table), metrics, notices }, options);
  });
}

function parametersOf({ transaction, definition }: NewTable): CommitRecord["parameters"] {
  const { description = null, partitionColumns, configuration } = transaction.metadata;
  const clusterBy = (definition.clusteringColumns ?? []).map(printColumnPath);
  return { isManaged: false, description, partitionBy: partitionColumns, clusterBy, properties: configuration };
}
