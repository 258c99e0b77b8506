import { toExpression } from "@delta-kernel/kernel/expressions";
import { tableProperties } from "@delta-kernel/kernel/transaction";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { Condition, Outcome, TableContext } from "../../context.js";
import type { BatchSource } from "../../source/batch-source.js";
import { DEFAULT_MEMORY_BUDGET, type Spill, withSpill } from "../../spill/spill.js";
import { changeRows, NO_REWRITES } from "../change-rows.js";
import { type EditContext, Editor } from "../editor.js";
import type { MergeMetrics, MergeOptions, RowChangeResult } from "../options.js";
import { columnsRead, withColumns } from "../scope.js";
import { changeTargetRows, conditionsOf, insertRows } from "./apply-clauses.js";
import { type BoundMerge, bindMerge, withMergeSource } from "./bind.js";
import type { ClauseInput } from "./builder.js";
import { toClauses } from "./clauses.js";
import { Join, matchBounds } from "./join.js";
import { Matches } from "./matches.js";
import { mergeMetrics, mergeParameters, NO_MERGE } from "./metrics.js";
import type { MergePlan, PlannedClause } from "./plan.js";
import { storeSource } from "./source.js";

/** A merge as its builder collected it. */
export interface MergeStatement {
  readonly source: BatchSource;
  readonly on: Condition;
  readonly clauses: readonly ClauseInput[];
}

/** Merges a source into the table. */
export async function mergeRows(
  context: TableContext,
  statement: MergeStatement,
  options: MergeOptions = {},
): Promise<Outcome<RowChangeResult<MergeMetrics>>> {
  const { schema } = context.snapshot;
  const parsed = { on: toExpression(statement.on), clauses: toClauses(statement.clauses, schema) };
  const budget = options.memoryBudget ?? DEFAULT_MEMORY_BUDGET;
  // Half of the budget is for rows that wait, and half for the part that is indexed, which is copied once.
  const spillOptions = { ...options, memoryBudget: budget / 2 };
  return changeRows(context, options, {
    operation: "MERGE",
    repeatable: false,
    nothing: mergeMetrics({}, NO_MERGE, NO_REWRITES),
    async stage(edit) {
      const metrics = await withMergeSource(statement.source, schema, options, (shape, batches) => {
        const merge = bindMerge(edit, shape, parsed, options);
        return withSpill(spillOptions, (spill) => runMerge(edit, merge, batches, spill, budget / 4));
      });
      return { parameters: mergeParameters(parsed.on, parsed.clauses), metrics };
    },
  });
}

async function runMerge(
  context: EditContext,
  { plan, condition, sourceSchema }: BoundMerge,
  batches: AsyncIterable<Batch>,
  spill: Spill,
  partSize: number,
): Promise<MergeMetrics> {
  const { transaction, options } = context;
  const { environment } = transaction.engine;
  const start = environment.now();
  const used = new Set([...condition.reads.source, ...sourceColumnsOf([...plan.matched, ...plan.notMatched])]);
  const inserts = plan.notMatched.length > 0;
  const source = await storeSource(batches, spill, {
    ...options,
    schema: withColumns(sourceSchema, used),
    condition,
    inserts,
  });
  const stored = environment.now();

  const targetClauses = [...plan.matched, ...plan.notMatchedBySource];
  const allowsSeveral = targetClauses.length === 0 || onlyDeletesMatches(plan);
  const carried = withColumns(sourceSchema, new Set(sourceColumnsOf(plan.matched)));
  const matches = targetClauses.length > 0 ? new Matches(spill, carried, allowsSeveral) : undefined;
  const rules = { condition, allowsSeveral, environment, signal: options.signal };
  await new Join({ context, rules, source, spill, partSize, matches }).run();
  const joined = environment.now();

  const { changeDataFeed } = tableProperties(transaction.metadata, transaction.protocol);
  const editor = new Editor(context, {
    updates: targetClauses.flatMap(({ maker }) => maker ?? []),
    bounds: plan.notMatchedBySource.length === 0 ? matchBounds({ rules, source }) : undefined,
    writesChanges: changeDataFeed,
  });
  const taken = matches ? await changeTargetRows(context, editor, plan, matches) : NO_MERGE.taken;
  // Readers take new files for inserts, unless the commit has change files: then these must tell all.
  const writesChanges = changeDataFeed && [...taken.values()].some((count) => count > 0);
  const inserted = source.unmatched
    ? await insertRows(source.unmatched, plan.notMatched, editor.output.shared, {
        writesChanges,
        signal: options.signal,
      })
    : 0;
  const tally = { sourceRows: source.numRows, inserted, taken, sourceTime: stored - start, matchTime: joined - stored };
  return mergeMetrics(plan, tally, await editor.finish(joined));
}

function sourceColumnsOf(clauses: readonly PlannedClause[]): string[] {
  const assigned = clauses.flatMap(({ maker }) => [...(maker?.reads.source ?? [])]);
  return [...columnsRead(conditionsOf(clauses), "source"), ...assigned];
}

/** Then it does not matter which source row matched. */
function onlyDeletesMatches({ matched }: MergePlan): boolean {
  return matched.length === 1 && !matched[0].condition && !matched[0].maker;
}
