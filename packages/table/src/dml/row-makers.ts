import { resolveColumn, type StructField, type StructType, types } from "@delta-kernel/kernel";
import { type Expression, expr, parseExpression } from "@delta-kernel/kernel/expressions";
import type { Batch } from "@delta-kernel/kernel/vectors";
import { identityOf, ruleText } from "../write/rules/field-rules.js";
import { invalidAssignment } from "./errors.js";
import { type BoundAssignment, lacksFields, makeAll, NewValues, NULLS, oldValue } from "./new-values.js";
import type { Assignment } from "./options.js";
import { columnsRead, type Rows, type Scope, type Side } from "./scope.js";

/** Computes the rows that an update or an insert writes. */
export interface RowMaker {
  readonly assignments: readonly BoundAssignment[];
  /** The columns that `make` reads. */
  readonly reads: Readonly<Record<Side, ReadonlySet<string>>>;
  make(rows: Rows): Promise<Batch>;
}

/** What assignments are compiled against. */
export interface AssignmentContext {
  readonly scope: Scope;
  /** The table's schema as it is read, and as it is written. */
  readonly before: StructType;
  readonly after: StructType;
  readonly evolves: boolean;
}

/** How one clause's assignments are read. */
export interface AssignmentStyle {
  /** The one side that the values can read. */
  readonly only?: Side;
  /** They stand for `SET *`. */
  readonly star?: boolean;
}

/** Makes whole rows. Generated columns that are not assigned are null, for the writer to compute. */
export function compileUpdate(
  context: AssignmentContext,
  assignments: readonly Assignment[],
  style: AssignmentStyle = {},
): RowMaker {
  const { scope, before, after, evolves } = context;
  const bound = bindAssignments(context, assignments, style);
  const values = new NewValues(scope.engine, evolves);
  const kept: string[] = [];
  const makers = after.fields.map((field) => {
    const own = bound.filter(({ path }) => path[0] === field.name);
    if (own.length > 0 && identityOf(field)) {
      throw invalidAssignment([field.name], "is an identity column", "Leave it out of the update.");
    }
    const recomputed = own.length === 0 && ruleText(field, "generation") !== undefined;
    const old = recomputed || replacesWhole(own) ? NULLS : oldValue(before, field.name);
    if (old !== NULLS) kept.push(field.name);
    return values.assigned([field.name], field.type, own, old);
  });
  return {
    ...summarize(bound, kept),
    make: async (rows) => ({ schema: after, length: rows.length, columns: await makeAll(makers, rows) }),
  };
}

/** Makes only the assigned columns, so that the writer fills in the others. */
export function compileInsert(context: AssignmentContext, assignments: readonly Assignment[]): RowMaker {
  const { scope, after, evolves } = context;
  const bound = bindAssignments(context, assignments, { only: "source" });
  const nested = bound.find(({ path }) => path.length > 1);
  if (nested) throw invalidAssignment(nested.path, "is a nested field", "Insert the whole struct.");
  const schema = types.struct(after.fields.filter((field) => bound.some(({ path }) => path[0] === field.name)));
  const values = new NewValues(scope.engine, evolves);
  const makers = schema.fields.map(({ name, type }) => {
    const own = bound.filter(({ path }) => path[0] === name);
    return values.assigned([name], type, own, NULLS);
  });
  return {
    ...summarize(bound, []),
    make: async (rows) => ({ schema, length: rows.length, columns: await makeAll(makers, rows) }),
  };
}

/** Whether the table computes a column's values when none are given. */
export function isComputed(field: StructField): boolean {
  return identityOf(field) !== undefined || ruleText(field, "generation") !== undefined;
}

function bindAssignments(
  { scope, after, evolves }: AssignmentContext,
  assignments: readonly Assignment[],
  { only, star }: AssignmentStyle,
): BoundAssignment[] {
  return assignments.flatMap(({ column, value }) => {
    const { path, field } = resolveColumn(after, scope.withoutAlias(column, "target", after));
    const wantsDefault = isDefaultKeyword(value, scope);
    if (wantsDefault && isComputed(field)) return [];
    const expression = scope.bind(wantsDefault ? defaultOf(field) : value, only);
    const keepsOtherFields = star && evolves && lacksFields(expression.type, field.type);
    return [{ path, value: scope.compile(expression), keepsOtherFields }];
  });
}

function isDefaultKeyword(value: Expression, scope: Scope): boolean {
  if (value.kind !== "column" || value.path.length > 1) return false;
  return value.path[0].toLowerCase() === "default" && !scope.hasColumn(value.path[0]);
}

function defaultOf(field: StructField): Expression {
  const text = ruleText(field, "default");
  return text === undefined ? expr.literal(null) : parseExpression(text);
}

function replacesWhole(assignments: readonly BoundAssignment[]): boolean {
  return assignments.some(({ path, keepsOtherFields }) => path.length === 1 && !keepsOtherFields);
}

function summarize(bound: readonly BoundAssignment[], kept: readonly string[]): Omit<RowMaker, "make"> {
  const expressions = bound.map(({ value }) => value.expression);
  return {
    assignments: bound,
    reads: {
      target: new Set([...kept, ...columnsRead(expressions, "target")]),
      source: columnsRead(expressions, "source"),
    },
  };
}
