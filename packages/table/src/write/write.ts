import type { Snapshot } from "@delta-kernel/kernel";
import { Transaction } from "@delta-kernel/kernel/transaction";
import type { Outcome } from "../context.js";
import { declaredSchema, inferredSchema } from "../create/definition.js";
import { beginTable } from "../create/new-table.js";
import type { BatchSource, BatchStream } from "../source/batch-source.js";
import { tableExists } from "./errors.js";
import { evolveSchema } from "./evolve.js";
import { checkLayout, overwriteSchema, unappliedSettings } from "./existing-table.js";
import { finishWrite } from "./finish-write.js";
import { loadRows } from "./load-rows.js";
import { withSource } from "./read-source.js";
import { ReplacedRows } from "./replace-where.js";
import { claimTxn, findTable, skipped, type TableTarget, unlessCreatedMeanwhile, type WriteResult } from "./target.js";
import { withNewFiles } from "./transact.js";
import { checkWriteOptions, type WriteOptions } from "./write-options.js";

/** Appends to a table or overwrites it, in one commit, and creates it if there is none. */
export async function writeTable(
  target: TableTarget,
  source: BatchSource,
  options: WriteOptions = {},
): Promise<Outcome<WriteResult>> {
  checkWriteOptions(options);
  options.signal?.throwIfAborted();
  const snapshot = await findTable(target, options.signal);
  if (snapshot === undefined) {
    const create = (): Promise<Outcome<WriteResult>> => writeNewTable(target, source, options);
    return options.mode === "ignore" ? unlessCreatedMeanwhile(target, create) : create();
  }
  if (options.mode === "ignore") return skipped(snapshot);
  // A repeated write is recognised first: it may be the very one that created the table.
  const transaction = Transaction.begin(target.engine, snapshot);
  if (!(await claimTxn(transaction, options))) return skipped(snapshot);
  if (options.mode === "error") throw tableExists(target.url);
  return writeExistingTable(transaction, snapshot, source, options);
}

function writeNewTable(target: TableTarget, source: BatchSource, options: WriteOptions): Promise<Outcome<WriteResult>> {
  const declared = declaredSchema(options);
  const merges = options.schemaMode === "merge";
  return withSource(source, { tableSchema: declared, signal: options.signal }, async (stream) => {
    const { transaction, notices } = await beginTable(target, options, declared ?? inferredSchema(stream.schema));
    await claimTxn(transaction, options);
    if (merges) evolveSchema(transaction, stream.schema);
    return writeRows(transaction, stream, options, { grows: merges || declared === undefined, notices });
  });
}

async function writeExistingTable(
  transaction: Transaction,
  snapshot: Snapshot,
  source: BatchSource,
  options: WriteOptions,
): Promise<Outcome<WriteResult>> {
  const { signal, schemaMode } = options;
  if (options.mode === "overwrite") transaction.checkCanRemoveData();
  if (schemaMode !== "overwrite") await checkLayout(snapshot, options);
  const notices = unappliedSettings(snapshot, options);
  const declared = schemaMode === "overwrite" ? declaredSchema(options) : snapshot.schema;
  return withSource(source, { tableSchema: declared, signal }, async (stream) => {
    if (schemaMode === "merge") evolveSchema(transaction, stream.schema);
    if (schemaMode === "overwrite") {
      await overwriteSchema(transaction, snapshot, declared ?? inferredSchema(stream.schema), options);
    }
    return writeRows(transaction, stream, options, {
      grows: schemaMode === "merge" || declared === undefined,
      notices,
    });
  });
}

function writeRows(
  transaction: Transaction,
  stream: BatchStream,
  options: WriteOptions,
  { grows, notices }: { grows: boolean; notices: readonly string[] },
): Promise<Outcome<WriteResult>> {
  const { engine, snapshot } = transaction;
  const replaced = options.replaceWhere === undefined ? undefined : new ReplacedRows(transaction, options.replaceWhere);
  return withNewFiles(engine, async (files) => {
    const removal = snapshot && (await replaced?.remove(snapshot, files, options));
    const rules = { grows, check: replaced?.check(), writesChanges: removal?.wroteChanges };
    const written = await loadRows(transaction, files, stream, options, rules);
    return finishWrite(transaction, { written, notices, predicate: replaced?.sql, deleted: removal?.metrics }, options);
  });
}
