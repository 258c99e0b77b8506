import type { DeltaTable } from "@delta-kernel/table";
import fc from "fast-check";
import { anyPredicate, anyUpdate, type Predicate, type Update } from "./expressions.js";
import { type Change, type Row, rowsQuery, someRows } from "./rows.js";

/** What an operation does, by the model. */
export interface Effect {
  readonly rows: readonly Row[];
  /** The version's change feed. Absent where it depends on how rows lie in files. */
  readonly changes?: readonly Change[];
  /** Row counts that the operation must report. */
  readonly metrics?: Readonly<Record<string, number>>;
  /** The operation must fail with this code, and change nothing. */
  readonly error?: "MERGE_MULTIPLE_MATCHES";
}

/** One change to a table, for us, for Spark and for the model. `history` has the rows of every version so far. */
export interface Operation {
  readonly name: string;
  run(table: DeltaTable): Promise<{ readonly metrics?: Readonly<Record<string, number | undefined>> }>;
  sql(table: string, version: number): string;
  effect(rows: readonly Row[], history: readonly (readonly Row[])[]): Effect;
  toString(): string;
}

/** An operation that prints as its SQL when a test fails. */
export function operation(parts: Omit<Operation, "toString">): Operation {
  return { ...parts, toString: () => parts.sql("t", 0) };
}

export function changed(rows: readonly Row[], type: Change["_change_type"]): Change[] {
  return rows.map((row) => ({ ...row, _change_type: type }));
}

export function append(added: readonly Row[]): Operation {
  return operation({
    name: "append",
    run: (table) => table.append(added),
    sql: (table) => `INSERT INTO ${table} ${rowsQuery(added)}`,
    effect: (rows) => ({ rows: [...rows, ...added], changes: changed(added, "insert") }),
  });
}

export function deleteWhere(where: Predicate): Operation {
  return operation({
    name: "delete",
    run: (table) => table.delete({ where: where.sql }),
    sql: (table) => `DELETE FROM ${table} WHERE ${where.sql}`,
    effect: (rows) => ({
      rows: rows.filter((row) => !where.of(row)),
      changes: changed(rows.filter(where.of), "delete"),
      metrics: { numDeletedRows: rows.filter(where.of).length },
    }),
  });
}

export function updateWhere(set: Update, where: Predicate): Operation {
  return operation({
    name: "update",
    run: (table) => table.update({ set: [set.sql], where: where.sql }),
    sql: (table) => `UPDATE ${table} SET ${set.sql} WHERE ${where.sql}`,
    effect: (rows) => {
      const hit = rows.filter(where.of);
      return {
        rows: rows.map((row) => (where.of(row) ? set.of(row) : row)),
        changes: [...changed(hit, "update_preimage"), ...changed(hit.map(set.of), "update_postimage")],
        metrics: { numUpdatedRows: hit.length },
      };
    },
  });
}

export function replaceWhere(where: Predicate, candidates: readonly Row[]): Operation {
  const added = candidates.filter(where.of);
  return operation({
    name: "replace",
    run: (table) => table.overwrite(added, { replaceWhere: where.sql }),
    sql: (table) => `INSERT INTO ${table} REPLACE WHERE ${where.sql} ${rowsQuery(added)}`,
    effect: (rows) => ({
      rows: [...rows.filter((row) => !where.of(row)), ...added],
      changes: [...changed(rows.filter(where.of), "delete"), ...changed(added, "insert")],
    }),
  });
}

/** An operation that must leave the rows as they are. */
export function upkeep(name: string, run: (table: DeltaTable) => Promise<unknown>, sql: Operation["sql"]): Operation {
  return operation({
    name,
    sql,
    run: (table) => run(table).then(() => ({})),
    effect: (rows) => ({ rows, changes: [] }),
  });
}

export const optimize = upkeep(
  "optimize",
  (table) => table.optimize(),
  (table) => `OPTIMIZE ${table}`,
);

export const zorder = upkeep(
  "zorder",
  (table) => table.optimize({ zOrderBy: ["id", "qty"] }),
  (table) => `OPTIMIZE ${table} ZORDER BY (id, qty)`,
);

export const purge = upkeep(
  "purge",
  (table) => table.optimize({ purge: true }),
  (table) => `REORG TABLE ${table} APPLY (PURGE)`,
);

/** Goes back by `steps` versions, or to the first with rows. */
export function restore(steps: number): Operation {
  const target = (version: number) => Math.max(version - steps, Math.min(version, 1));
  return operation({
    name: "restore",
    run: (table) => table.restore({ version: target(table.version) }),
    sql: (table, version) => `RESTORE TABLE ${table} TO VERSION AS OF ${target(version)}`,
    effect: (_, history) => ({ rows: history[target(history.length - 1)] }),
  });
}

export const anyAppend = someRows(1, 8).map(append);
export const anyDelete = anyPredicate().map(deleteWhere);
export const anyRowUpdate = fc.tuple(anyUpdate(), anyPredicate()).map(([set, where]) => updateWhere(set, where));
// Spark's REPLACE WHERE takes no arithmetic.
const anyPlainPredicate = anyPredicate().filter(({ sql }) => !sql.includes("%"));
export const anyReplace = fc
  .tuple(anyPlainPredicate, someRows(6, 12))
  .map(([where, rows]) => replaceWhere(where, rows));
export const anyUpkeep = fc.constantFrom(optimize, zorder, purge);
export const anyRestore = fc.integer({ min: 1, max: 3 }).map(restore);
