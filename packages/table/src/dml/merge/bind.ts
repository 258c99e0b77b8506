import { type AbortOptions, type StructType, types } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import { checkChoice } from "@delta-kernel/kernel/toolkit";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { BatchSource } from "../../source/batch-source.js";
import { evolveSchema } from "../../write/evolve.js";
import { withSource } from "../../write/read-source.js";
import type { EditContext } from "../editor.js";
import { invalidMerge } from "../errors.js";
import type { MergeOptions } from "../options.js";
import { isComputed } from "../row-makers.js";
import { type Relation, Scope } from "../scope.js";
import type { Clause } from "./clauses.js";
import { type JoinCondition, splitCondition } from "./condition.js";
import { assignedPartOfSource, bindCondition, type MergePlan, planClauses, sameName } from "./plan.js";

/** A merge whose names and types have been checked. */
export interface BoundMerge {
  readonly on: Expression;
  readonly condition: JoinCondition;
  readonly plan: MergePlan;
  readonly sourceSchema: StructType;
}

/** Runs `body` on a source's columns and rows. The source is closed however it ends. */
export function withMergeSource<T>(
  source: BatchSource,
  tableSchema: StructType,
  { signal }: AbortOptions,
  body: (shape: Relation, batches: AsyncIterable<Batch>) => Promise<T>,
): Promise<T> {
  return withSource(source, { tableSchema, signal, varying: false }, async ({ schema, batches }) => {
    const iterator = batches[Symbol.asyncIterator]();
    const first = await iterator.next();
    async function* all(): AsyncGenerator<Batch> {
      for (let next = first; !next.done; next = await iterator.next()) yield next.value;
    }
    // Plain rows tell their columns only by example, so without any the source was given the table's.
    return body(first.done && schema === tableSchema ? shapeless(tableSchema) : { schema }, all());
  });
}

function shapeless({ fields }: StructType): Relation {
  return { schema: types.struct(fields.filter((field) => !isComputed(field))), shapeless: true };
}

/** Checks a merge, and gives the transaction the schema that it leads to. */
export function bindMerge(
  { transaction, snapshot }: Pick<EditContext, "transaction" | "snapshot">,
  shape: Relation,
  { on: written, clauses }: { readonly on: Expression; readonly clauses: readonly Clause[] },
  { targetAlias = "t", sourceAlias = "s", schemaMode }: MergeOptions,
): BoundMerge {
  checkChoice("schemaMode", schemaMode, ["merge"]);
  if (sameName(targetAlias, sourceAlias)) {
    throw invalidMerge(`The target and the source are both called ${sourceAlias}.`, "Give them different aliases.");
  }
  const before = snapshot.schema;
  const source = { ...shape, alias: sourceAlias };
  const scope = new Scope(transaction.engine, { schema: before, alias: targetAlias }, source);
  const evolves = schemaMode === "merge";
  if (evolves) {
    const assigned = assignedPartOfSource(source.schema, clauses, (path) => scope.withoutAlias(path, "target"));
    evolveSchema(transaction, assigned);
  }
  const on = bindCondition(scope, written);
  const plan = planClauses({ scope, before, after: transaction.schema, evolves }, source, clauses);
  return { on, condition: splitCondition(scope, on), plan, sourceSchema: source.schema };
}
