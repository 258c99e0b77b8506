import { type ColumnPath, fieldIndex, type StructField, type StructType, types } from "@delta-kernel/kernel";
import {
  type BoundExpression,
  type Expression,
  expr,
  isDeterministic,
  printExpression,
} from "@delta-kernel/kernel/expressions";
import { invalidMerge, missingFromSource, unknownColumn } from "../errors.js";
import type { Assignment } from "../options.js";
import { type AssignmentContext, compileInsert, compileUpdate, isComputed, type RowMaker } from "../row-makers.js";
import type { Formula, Scope, Side } from "../scope.js";
import type { MatchKind } from "./builder.js";
import type { Clause } from "./clauses.js";

/** A clause that is ready to run. */
export interface PlannedClause {
  readonly condition: Formula | undefined;
  /** Absent for a delete. */
  readonly maker: RowMaker | undefined;
}

/** A merge's clauses by the rows that they are for. */
export type MergePlan = Readonly<Record<MatchKind, readonly PlannedClause[]>>;

/** The source as clauses see it. */
export interface SourceShape {
  readonly schema: StructType;
  readonly alias: string;
}

const ONLY_SIDE: Readonly<Record<MatchKind, Side | undefined>> = {
  matched: undefined,
  notMatched: "source",
  notMatchedBySource: "target",
};

/** Binds and checks every clause. */
export function planClauses(context: AssignmentContext, source: SourceShape, clauses: readonly Clause[]): MergePlan {
  const { scope } = context;
  const plan = (kind: MatchKind): PlannedClause[] =>
    clauses
      .filter((clause) => clause.kind === kind)
      .map((clause) => ({
        condition: clause.where && scope.compile(bindCondition(scope, clause.where, ONLY_SIDE[kind])),
        maker: makerOf(context, source, clause),
      }));
  return { matched: plan("matched"), notMatched: plan("notMatched"), notMatchedBySource: plan("notMatchedBySource") };
}

/** A condition may be evaluated more than once for a row, so it must not depend on chance. */
export function bindCondition(scope: Scope, condition: Expression, only?: Side): BoundExpression {
  const bound = scope.bindPredicate(condition, only);
  if (isDeterministic(bound)) return bound;
  const problem = `The condition ${printExpression(condition)} is not deterministic.`;
  throw invalidMerge(problem, "Compute the random value in the source.");
}

function makerOf(context: AssignmentContext, source: SourceShape, { kind, action }: Clause): RowMaker | undefined {
  if (action.kind === "delete") return undefined;
  const star = action.kind === "setAll";
  const assignments = star ? expandStar(context, source, action.except) : action.assignments;
  if (kind === "notMatched") return compileInsert(context, assignments);
  return compileUpdate(context, assignments, { only: ONLY_SIDE[kind], star });
}

/** Without evolution the source must have each column that the table does not compute, or data would be lost quietly. */
export function expandStar(
  { after, evolves }: Pick<AssignmentContext, "after" | "evolves">,
  source: SourceShape,
  except: readonly string[],
): Assignment[] {
  const namesOf = (schema: StructType) => schema.fields.map(({ name }) => name);
  const unknown = except.find((name) => fieldIndex(after, name) < 0 && fieldIndex(source.schema, name) < 0);
  if (unknown !== undefined) throw unknownColumn([unknown], namesOf(after), "List only columns under except.");
  return after.fields.flatMap((field) => {
    if (except.some((name) => sameName(name, field.name))) return [];
    const index = fieldIndex(source.schema, field.name);
    if (index >= 0)
      return [{ column: [field.name], value: expr.column(source.alias, source.schema.fields[index].name) }];
    if (evolves || isComputed(field)) return [];
    throw missingFromSource(field.name, namesOf(source.schema));
  });
}

/** The columns and nested fields of the source that share a path with what a clause assigns: those that can be new. */
export function assignedPartOfSource(
  source: StructType,
  clauses: readonly Clause[],
  withoutAlias: (path: ColumnPath) => ColumnPath,
): StructType {
  const paths = clauses.flatMap(({ kind, action }) => {
    if (kind === "notMatchedBySource" || action.kind === "delete") return [];
    if (action.kind === "set") return action.assignments.map(({ column }) => withoutAlias(column));
    return source.fields
      .filter(({ name }) => !action.except.some((left) => sameName(left, name)))
      .map(({ name }) => [name]);
  });
  return fieldsAlong(source, paths);
}

function fieldsAlong(struct: StructType, paths: readonly ColumnPath[]): StructType {
  const fields = struct.fields.flatMap((field): StructField[] => {
    const below = paths.filter(([name]) => sameName(name, field.name)).map((path) => path.slice(1));
    if (below.some((path) => path.length === 0)) return [field];
    if (below.length === 0 || field.type.kind !== "struct") return [];
    const type = fieldsAlong(field.type, below);
    return type.fields.length > 0 ? [{ ...field, type }] : [];
  });
  return types.struct(fields);
}

export function sameName(left: string, right: string): boolean {
  return left.toLowerCase() === right.toLowerCase();
}
