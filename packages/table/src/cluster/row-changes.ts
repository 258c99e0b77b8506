import { DeltaError, type Snapshot } from "@delta-kernel/kernel";
import { toExpression } from "@delta-kernel/kernel/expressions";
import { Transaction } from "@delta-kernel/kernel/transaction";
import type { ChangeResult, CommitOptions, Outcome, TableContext } from "../context.js";
import { toAssignments } from "../dml/assignments.js";
import { NO_REWRITES } from "../dml/change-rows.js";
import { bindWhere, tableScope } from "../dml/delete.js";
import { type BoundMerge, bindMerge, withMergeSource } from "../dml/merge/bind.js";
import { type Clause, toClauses } from "../dml/merge/clauses.js";
import type { MergeStatement } from "../dml/merge/merge.js";
import { mergeMetrics, NO_MERGE } from "../dml/merge/metrics.js";
import type * as dml from "../dml/options.js";
import { compileUpdate } from "../dml/row-makers.js";
import { unqualified } from "../dml/scope.js";
import { checkFileOptions, type FileOptions } from "../write/options.js";
import { claimTxn } from "../write/target.js";
import type { Cluster, ClusterClause, ClusterData } from "./cluster.js";
import { type ClusterCommit, commitOn, metricsLike, unchanged } from "./commit.js";
import { isSourceOf, withStaged } from "./staging.js";

type Changed<Metrics extends ChangeResult["metrics"]> = Promise<Outcome<dml.RowChangeResult<Metrics>>>;

export async function deleteOn(
  cluster: Cluster,
  context: TableContext,
  options: dml.DeleteOptions = {},
): Changed<dml.DeleteMetrics> {
  return onLatest(context, options, { ...NO_REWRITES, numDeletedRows: 0 }, (snapshot, checker) => {
    checker.checkCanRemoveData();
    const { where } = bindWhere(tableScope(snapshot, options), options);
    return commitOn(cluster, snapshot, { kind: "delete", where }, options);
  });
}

export function updateOn(
  cluster: Cluster,
  context: TableContext,
  options: dml.UpdateOptions,
): Changed<dml.UpdateMetrics> {
  return onLatest(context, options, { ...NO_REWRITES, numUpdatedRows: 0 }, (snapshot, checker) => {
    checker.checkCanRemoveData();
    const { schema } = snapshot;
    const scope = tableScope(snapshot, options);
    const { where } = bindWhere(scope, options);
    const update = compileUpdate(
      { scope, before: schema, after: schema, evolves: false },
      toAssignments(options.set, schema),
    );
    const set = update.assignments.map(({ path, value }) => ({ column: path, value: unqualified(value.expression) }));
    return commitOn(cluster, snapshot, { kind: "update", where, set }, options);
  });
}

export function mergeOn(
  cluster: Cluster,
  context: TableContext,
  { source, ...statement }: MergeStatement,
  options: dml.MergeOptions = {},
): Changed<dml.MergeMetrics> {
  return onLatest(context, options, mergeMetrics({}, NO_MERGE, NO_REWRITES), async (snapshot, transaction) => {
    const parsed = { on: toExpression(statement.on), clauses: toClauses(statement.clauses, snapshot.schema) };
    const commit = (merge: BoundMerge, data: ClusterData) => {
      const evolvesSchema = options.schemaMode === "merge";
      const clauses = clusterClauses(merge, parsed.clauses, evolvesSchema);
      return commitOn(cluster, snapshot, { kind: "merge", data, on: merge.on, clauses, evolvesSchema }, options);
    };
    if (isSourceOf(cluster, source)) {
      const schema = await source.schema(options);
      return commit(bindMerge({ transaction, snapshot }, { schema }, parsed, options), { schema, source });
    }
    return withMergeSource(source, snapshot.schema, options, (shape, batches) => {
      const merge = bindMerge({ transaction, snapshot }, shape, parsed, options);
      return withStaged(context, { schema: shape.schema, batches }, options, async (data, numSourceRows) => {
        const { snapshot: after, result } = await commit(merge, data);
        // A merge that changes nothing leaves no counts in the log.
        return { snapshot: after, result: { ...result, metrics: { numSourceRows, ...result.metrics } } };
      });
    });
  });
}

/** A cluster works on the latest version. `checker` is a transaction on it that is never committed. */
async function onLatest<Metrics extends ChangeResult["metrics"]>(
  context: TableContext,
  options: CommitOptions & FileOptions,
  nothing: Metrics,
  change: (snapshot: Snapshot, checker: Transaction) => Promise<Outcome<ClusterCommit>>,
): Changed<Metrics> {
  checkFileOptions(options);
  const latest = await context.snapshot.refresh({ signal: options.signal });
  const checker = Transaction.begin(context.engine, latest);
  const { snapshot, result } = (await claimTxn(checker, options)) ? await change(latest, checker) : unchanged(latest);
  const metrics: Record<string, number> = metricsLike(nothing, result);
  // Spark, too, leaves out the count of a deleted partition that has no statistics.
  if (result.committed && !("numDeletedRows" in result.metrics)) delete metrics.numDeletedRows;
  return { snapshot, result: { ...result, metrics: metrics as Metrics } };
}

function clusterClauses({ plan }: BoundMerge, parsed: readonly Clause[], evolves: boolean): ClusterClause[] {
  return (["matched", "notMatched", "notMatchedBySource"] as const).flatMap((kind) => {
    const actions = parsed.filter((clause) => clause.kind === kind).map(({ action }) => action);
    return plan[kind].map(({ condition, maker }, index): ClusterClause => {
      const action = actions[index];
      const where = condition?.expression;
      if (evolves && action.kind === "setAll" && action.except.length === 0) return { kind, where, set: "all" };
      if (maker?.assignments.some(({ keepsOtherFields }) => keepsOtherFields)) throw cannotKeepFields();
      return {
        kind,
        where,
        set: maker?.assignments.map(({ path, value }) => ({ column: path, value: value.expression })),
      };
    });
  });
}

function cannotKeepFields(): DeltaError {
  return new DeltaError(
    "UNSUPPORTED_OPERATION",
    "A cluster cannot update all columns except some while the source's structs lack fields.",
    "Name the columns and fields to set.",
  );
}
