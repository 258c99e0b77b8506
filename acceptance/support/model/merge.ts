import fc from "fast-check";
import {
  anyInsert,
  anyMatchedCondition,
  anyMatchedUpdate,
  anyMergeCondition,
  anyPredicate,
  anyUpdate,
  type PairPredicate,
  type Twin,
} from "./expressions.js";
import { changed, type Effect, type Operation, operation } from "./operations.js";
import { type Change, type Row, rowsQuery, type SourceRow, someRows } from "./rows.js";

/** A clause over `Inputs`. Without `action` it deletes. */
interface Clause<Inputs extends unknown[]> {
  readonly where?: Twin<Inputs, boolean>;
  readonly action?: Twin<Inputs, Row>;
}

/** A merge, for the model. */
export interface Merge {
  readonly source: readonly SourceRow[];
  readonly on: PairPredicate;
  readonly matched: readonly Clause<[Row, SourceRow]>[];
  readonly notMatched: readonly Clause<[SourceRow]>[];
  readonly bySource: readonly Clause<[Row]>[];
  readonly memoryBudget?: number;
}

export function merge(statement: Merge): Operation {
  const { source, on, matched, notMatched, bySource, memoryBudget } = statement;
  const clauses = [
    ...matched.map((clause) => clauseText("MATCHED", "UPDATE SET", clause)),
    ...notMatched.map((clause) => clauseText("NOT MATCHED", "INSERT", clause)),
    ...bySource.map((clause) => clauseText("NOT MATCHED BY SOURCE", "UPDATE SET", clause)),
  ].join(" ");
  return operation({
    name: "merge",
    run: (table) => table.merge(source, on.sql, { memoryBudget }).when(clauses).execute(),
    sql: (table) => `MERGE INTO ${table} t USING (${rowsQuery(source, { withGone: true })}) s ON ${on.sql} ${clauses}`,
    effect: (rows) => effectOf(statement, rows),
  });
}

function clauseText(kind: string, verb: string, { where, action }: Clause<never>): string {
  return `WHEN ${kind}${where ? ` AND ${where.sql}` : ""} THEN ${action ? `${verb} ${action.sql}` : "DELETE"}`;
}

function effectOf({ source, on, matched, notMatched, bySource }: Merge, before: readonly Row[]): Effect {
  const onlyDeletes = matched.length === 1 && !matched[0].where && !matched[0].action;
  const allowsSeveral = onlyDeletes || matched.length + bySource.length === 0;
  const rows: Row[] = [];
  const changes: Change[] = [];
  for (const row of before) {
    const matches = source.filter((candidate) => on.of(row, candidate));
    if (matches.length > 1 && !allowsSeveral) return { rows: before, changes: [], error: "MERGE_MULTIPLE_MATCHES" };
    const result = matches.length > 0 ? resultOf(matched, row, matches[0]) : resultOf(bySource, row);
    if (result === "deleted") changes.push(...changed([row], "delete"));
    else rows.push(result ?? row);
    if (typeof result === "object") {
      changes.push(...changed([row], "update_preimage"), ...changed([result], "update_postimage"));
    }
  }
  const inserted = source
    .filter((candidate) => !before.some((row) => on.of(row, candidate)))
    .map((candidate) => resultOf(notMatched, candidate))
    .filter((result) => typeof result === "object");
  const count = (type: string) => changes.filter((change) => change._change_type === type).length;
  return {
    rows: [...rows, ...inserted],
    changes: [...changes, ...changed(inserted, "insert")],
    metrics: {
      numSourceRows: source.length,
      numTargetRowsInserted: inserted.length,
      numTargetRowsUpdated: count("update_preimage"),
      numTargetRowsDeleted: count("delete"),
    },
  };
}

function resultOf<Inputs extends unknown[]>(
  clauses: readonly Clause<Inputs>[],
  ...inputs: Inputs
): Row | "deleted" | undefined {
  const clause = clauses.find(({ where }) => where?.of(...inputs) ?? true);
  return clause && (clause.action?.of(...inputs) ?? "deleted");
}

/** Up to three clauses, of which only the last may lack a condition. */
function anyClauses<Inputs extends unknown[]>(
  where: fc.Arbitrary<Twin<Inputs, boolean>>,
  action: fc.Arbitrary<Twin<Inputs, Row> | undefined>,
): fc.Arbitrary<Clause<Inputs>[]> {
  const conditional = fc.array(fc.record({ where, action }), { maxLength: 2 });
  const last = fc.array(fc.record({ action }), { maxLength: 1 });
  return fc.tuple(conditional, last).map((parts) => parts.flat());
}

const orDelete = <T>(update: fc.Arbitrary<T>) => fc.option(update, { freq: 3, nil: undefined });

export const anyMerge: fc.Arbitrary<Operation> = fc
  .record({
    source: someRows(0, 10).map((rows) => rows.map((row) => ({ ...row, gone: row.id % 4 === 0 }))),
    on: anyMergeCondition,
    matched: anyClauses<[Row, SourceRow]>(anyMatchedCondition, orDelete(anyMatchedUpdate)),
    notMatched: anyClauses<[SourceRow]>(anyPredicate("s."), anyInsert),
    bySource: fc.oneof(fc.constant([]), anyClauses<[Row]>(anyPredicate("t."), orDelete(anyUpdate("t.")))),
    // The small budget sends even these few rows through the disk.
    memoryBudget: fc.constantFrom(undefined, 600),
  })
  .filter(({ matched, notMatched, bySource }) => matched.length + notMatched.length + bySource.length > 0)
  .map(merge);
