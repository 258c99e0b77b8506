import { type StructType, types } from "@delta-kernel/kernel";
import { type Expression, toExpression } from "@delta-kernel/kernel/expressions";
import { tableProperties } from "@delta-kernel/kernel/transaction";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { Condition, Outcome, TableContext } from "../../context.js";
import type { BatchSource, BatchStream } from "../../source/batch-source.js";
import { DEFAULT_MEMORY_BUDGET, type Spill, withSpill } from "../../spill/spill.js";
import { evolveSchema } from "../../write/evolve.js";
import { checkChoice } from "../../write/options.js";
import { changeRows, NO_REWRITES } from "../change-rows.js";
import { type EditContext, Editor } from "../editor.js";
import { invalidMerge } from "../errors.js";
import type { MergeMetrics, MergeOptions, RowChangeResult } from "../options.js";
import { isComputed } from "../row-makers.js";
import { columnsRead, type Relation, Scope, withColumns } from "../scope.js";
import { changeTargetRows, conditionsOf, insertRows } from "./apply-clauses.js";
import type { ClauseInput } from "./builder.js";
import { type Clause, toClauses } from "./clauses.js";
import { type JoinCondition, splitCondition } from "./condition.js";
import { Join, matchBounds } from "./join.js";
import { Matches } from "./matches.js";
import { mergeMetrics, mergeParameters, NO_MERGE } from "./metrics.js";
import {
  assignedPartOfSource,
  bindCondition,
  type MergePlan,
  type PlannedClause,
  planClauses,
  sameName,
} from "./plan.js";
import { storeSource } from "./source.js";

/** A merge as its builder collected it. */
export interface MergeStatement {
  readonly source: BatchSource;
  readonly on: Condition;
  readonly clauses: readonly ClauseInput[];
}

interface BoundMerge {
  readonly plan: MergePlan;
  readonly condition: JoinCondition;
  readonly sourceSchema: StructType;
}

/** Merges a source into the table. */
export async function mergeRows(
  context: TableContext,
  statement: MergeStatement,
  options: MergeOptions = {},
): Promise<Outcome<RowChangeResult<MergeMetrics>>> {
  checkChoice("schemaMode", options.schemaMode, ["merge"]);
  const on = toExpression(statement.on);
  const tableSchema = context.snapshot.schema;
  const clauses = toClauses(statement.clauses, tableSchema);
  const budget = options.memoryBudget ?? DEFAULT_MEMORY_BUDGET;
  return changeRows(context, options, {
    operation: "MERGE",
    nothing: mergeMetrics({}, NO_MERGE, NO_REWRITES),
    async stage(edit) {
      const stream = await statement.source.open({ tableSchema, signal: options.signal });
      // Half of the budget is for rows that wait, and half for the part that is indexed, which is copied once.
      const metrics = await withSource(stream, (batches, empty) => {
        // Plain rows tell their columns only by example, so without any the source was given the table's.
        const source = empty && stream.schema === tableSchema ? shapeless(tableSchema) : { schema: stream.schema };
        const merge = bindMerge(edit, source, on, clauses, options);
        const spillOptions = { ...options, memoryBudget: budget / 2 };
        return withSpill(spillOptions, (spill) => runMerge(edit, merge, batches, spill, budget / 4));
      });
      return { parameters: mergeParameters(on, clauses), metrics };
    },
  });
}

/** Opening a source has begun to read it, and only a reader that has started can release it. */
async function withSource<T>(
  stream: BatchStream,
  body: (batches: AsyncIterable<Batch>, empty: boolean) => Promise<T>,
): Promise<T> {
  const iterator = stream.batches[Symbol.asyncIterator]();
  const first = await iterator.next();
  async function* batches(): AsyncGenerator<Batch> {
    for (let next = first; !next.done; next = await iterator.next()) yield next.value;
  }
  try {
    return await body(batches(), first.done === true);
  } finally {
    await iterator.return?.();
  }
}

function shapeless({ fields }: StructType): Relation {
  return { schema: types.struct(fields.filter((field) => !isComputed(field))), shapeless: true };
}

function bindMerge(
  { transaction, snapshot }: EditContext,
  shape: Relation,
  on: Expression,
  clauses: readonly Clause[],
  { targetAlias = "t", sourceAlias = "s", schemaMode }: MergeOptions,
): BoundMerge {
  if (sameName(targetAlias, sourceAlias)) {
    throw invalidMerge(`The target and the source are both called ${sourceAlias}.`, "Give them different aliases.");
  }
  const before = snapshot.schema;
  const source = { ...shape, alias: sourceAlias };
  const sourceSchema = source.schema;
  const scope = new Scope(transaction.engine, { schema: before, alias: targetAlias }, source);
  const evolves = schemaMode === "merge";
  if (evolves) {
    evolveSchema(
      transaction,
      assignedPartOfSource(sourceSchema, clauses, (path) => scope.withoutAlias(path, "target")),
    );
  }
  const condition = splitCondition(scope, bindCondition(scope, on));
  const plan = planClauses({ scope, before, after: transaction.schema, evolves }, source, clauses);
  return { plan, condition, sourceSchema };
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
