import { DeltaError, fieldIndex, type Snapshot, type StructType, sameType, types } from "@delta-kernel/kernel";
import { bindPredicate, toExpression } from "@delta-kernel/kernel/expressions";
import { Transaction } from "@delta-kernel/kernel/transaction";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { Outcome } from "../context.js";
import { inferredSchema } from "../create/definition.js";
import { projectBatch } from "../dml/scope.js";
import type { BatchSource, BatchStream } from "../source/batch-source.js";
import { evolveSchema } from "../write/evolve.js";
import { checkLayout, overwriteSchema, unappliedSettings } from "../write/existing-table.js";
import { withSource } from "../write/read-source.js";
import { ReplacedRows } from "../write/replace-where.js";
import { identityOf } from "../write/rules/field-rules.js";
import { TableWriter } from "../write/table-writer.js";
import { claimTxn, findTable, skipped, type TableTarget, type WriteResult } from "../write/target.js";
import { NewFiles } from "../write/transact.js";
import { writeTable } from "../write/write.js";
import { checkWriteOptions, type WriteOptions } from "../write/write-options.js";
import type { Cluster, ClusterData, ClusterSource } from "./cluster.js";
import { commitOn } from "./commit.js";
import { isSourceOf, withStaged } from "./staging.js";

/** Appends or overwrites on a cluster. The kernel creates a missing table, so that it is the same as without one. */
export async function writeOn(
  cluster: Cluster,
  target: TableTarget,
  source: BatchSource,
  { cluster: _, ...options }: WriteOptions & { readonly cluster?: Cluster } = {},
): Promise<Outcome<WriteResult>> {
  checkWriteOptions(options);
  if (needsKernel(options)) return writeTable(target, source, options);
  const { signal, mode = "append" } = options;
  const snapshot = (await target.snapshot?.refresh({ signal })) ?? (await findTable(target, signal));
  if (snapshot && (mode === "append" || mode === "overwrite")) return writeExisting(cluster, snapshot, source, options);
  // Local rows pass through this process in any case, and this way table and rows appear in one commit.
  if (snapshot || !isSourceOf(cluster, source)) return writeTable({ ...target, snapshot }, source, options);
  const empty = withoutRows(source, options);
  const created = await writeTable(target, empty, { ...options, txn: undefined });
  if (!created.result.committed) return created;
  const { snapshot: filled, result } = await writeExisting(cluster, created.snapshot, source, {
    ...options,
    schemaMode: undefined,
  });
  return { snapshot: filled, result: { ...result, committed: true, notices: created.result.notices } };
}

function needsKernel({ beforeCommit, schemaMode, schema, like, clusterBy }: WriteOptions): boolean {
  const redefines = schemaMode === "overwrite" && (schema ?? like ?? clusterBy) !== undefined;
  return redefines || beforeCommit !== undefined;
}

function withoutRows(source: ClusterSource, options: WriteOptions): BatchSource {
  async function* none(): AsyncGenerator<Batch> {}
  return { open: async () => ({ schema: await source.schema(options), batches: none() }) };
}

async function writeExisting(
  cluster: Cluster,
  snapshot: Snapshot,
  source: BatchSource,
  options: WriteOptions,
): Promise<Outcome<WriteResult>> {
  const { schemaMode, signal } = options;
  // This transaction checks the write as the local path would, and is never committed.
  const checker = Transaction.begin(snapshot.engine, snapshot);
  if (!(await claimTxn(checker, options))) return skipped(snapshot);
  if (options.mode === "overwrite") checker.checkCanRemoveData();
  if (schemaMode !== "overwrite") await checkLayout(snapshot, options);
  if (isSourceOf(cluster, source)) {
    const schema = await source.schema(options);
    await rulesFor(schema, checker, snapshot, { ...options, casts: "sql" });
    return commit(cluster, snapshot, checker, { schema, source }, options);
  }
  const tableSchema = schemaMode === "overwrite" ? undefined : snapshot.schema;
  return withSource(source, { tableSchema, signal }, async (stream) => {
    const rules = await rulesFor(stream.schema, checker, snapshot, options);
    const rows = prepared(stream, checker.schema, rules);
    return withStaged(snapshot, rows, options, (data) => commit(cluster, snapshot, checker, data, options));
  });
}

/** Gives `checker` the schema that the write leads to, and refuses data that does not fit it. */
async function rulesFor(
  data: StructType,
  checker: Transaction,
  snapshot: Snapshot,
  options: WriteOptions,
): Promise<(batch: Batch) => Promise<Batch>> {
  const { schemaMode, replaceWhere, casts } = options;
  if (schemaMode === "merge") evolveSchema(checker, data);
  if (schemaMode === "overwrite") await overwriteSchema(checker, snapshot, inferredSchema(data), options);
  const check = replaceWhere === undefined ? undefined : new ReplacedRows(checker, replaceWhere).check();
  const writer = new TableWriter(checker.engine, await checker.writeContext(), new NewFiles(), { casts });
  writer.checkSchema(data);
  return async (batch) => {
    const rows = await writer.prepare(batch);
    await check?.(rows);
    return rows;
  };
}

/** Whole rows of the table, except for the identity values that the cluster must number. */
function prepared(stream: BatchStream, table: StructType, prepare: (batch: Batch) => Promise<Batch>): BatchStream {
  const staged = (data: StructType) =>
    table.fields.filter((field) => identityOf(field) === undefined || fieldIndex(data, field.name) >= 0);
  const schema = types.struct(staged(stream.schema));
  async function* batches(): AsyncGenerator<Batch> {
    for await (const batch of stream.batches) {
      if (!sameType(types.struct(staged(batch.schema)), schema)) throw mixedIdentity();
      yield projectBatch(await prepare(batch), schema);
    }
  }
  return { schema, batches: batches() };
}

async function commit(
  cluster: Cluster,
  snapshot: Snapshot,
  { schema, engine }: Transaction,
  data: ClusterData,
  options: WriteOptions,
): Promise<Outcome<WriteResult>> {
  const { mode, schemaMode, partitionBy, replaceWhere, dynamicPartitions } = options;
  const operation = {
    kind: "write",
    data,
    columns: types.struct(data.schema.fields.map(({ name }) => schema.fields[fieldIndex(schema, name)])),
    overwrite: mode === "overwrite",
    schemaMode,
    partitionBy: schemaMode === "overwrite" ? partitionBy : undefined,
    replaceWhere:
      replaceWhere === undefined
        ? undefined
        : bindPredicate(toExpression(replaceWhere), schema, { now: engine.environment.now() }),
    dynamicPartitions,
  } as const;
  const outcome = await commitOn(cluster, snapshot, operation, options);
  const metrics = { ...skipped(snapshot).result.metrics, ...outcome.result.metrics };
  return { ...outcome, result: { ...outcome.result, metrics, notices: unappliedSettings(snapshot, options) } };
}

function mixedIdentity(): DeltaError {
  return new DeltaError(
    "UNSUPPORTED_OPERATION",
    "A cluster cannot take rows of which only some have a value for an identity column.",
    "Write the two kinds of rows separately.",
  );
}
