import fc from "fast-check";
import { anyGroup, anyId, type Row, type SourceRow } from "./rows.js";

/** SQL text beside the same logic in JavaScript. A predicate tells only whether it is true. */
export interface Twin<Inputs extends unknown[], Result> {
  readonly sql: string;
  readonly of: (...inputs: Inputs) => Result;
}

export type Predicate = Twin<[Row], boolean>;
export type PairPredicate = Twin<[Row, SourceRow], boolean>;
export type Update = Twin<[Row], Row>;
export type PairUpdate = Twin<[Row, SourceRow], Row>;
export type Insert = Twin<[SourceRow], Row>;

const less = (a: number | null, b: number | null): boolean => a !== null && b !== null && a < b;
const equal = <T>(a: T | null, b: T | null): boolean => a !== null && a === b;
const plus = (a: number | null, b: number | null): number | null => (a === null || b === null ? null : a + b);

/** Predicates over one row, whose columns get `prefix`. */
export function anyPredicate(prefix = ""): fc.Arbitrary<Predicate> {
  return fc.oneof(
    anyId.map((n): Predicate => ({ sql: `${prefix}id < ${n}`, of: (r) => r.id < n })),
    anyId.map((n): Predicate => ({ sql: `${prefix}id % 3 = ${n % 3}`, of: (r) => r.id % 3 === n % 3 })),
    anyGroup.map((g): Predicate => ({ sql: `${prefix}grp = '${g}'`, of: (r) => r.grp === g })),
    anyGroup.map((g): Predicate => ({ sql: `${prefix}grp != '${g}'`, of: (r) => r.grp !== null && r.grp !== g })),
    fc.constantFrom<Predicate[]>(
      { sql: `${prefix}grp IS NULL`, of: (r) => r.grp === null },
      { sql: `NOT (${prefix}qty < 5)`, of: (r) => less(4, r.qty) },
      { sql: `${prefix}info.a < 5`, of: (r) => less(r.info?.a ?? null, 5) },
      { sql: `(${prefix}grp = 'a' OR ${prefix}note = 'x')`, of: (r) => r.grp === "a" || r.note === "x" },
      { sql: `${prefix}grp = 'b' AND ${prefix}qty < 7`, of: (r) => r.grp === "b" && less(r.qty, 7) },
    ),
  );
}

/** Assignments that read only the row itself, whose columns get `prefix`. */
export function anyUpdate(prefix = ""): fc.Arbitrary<Update> {
  return fc.constantFrom<Update[]>(
    { sql: `qty = ${prefix}qty + 1`, of: (r) => ({ ...r, qty: plus(r.qty, 1) }) },
    { sql: "grp = 'b', note = NULL", of: (r) => ({ ...r, grp: "b", note: null }) },
    { sql: "grp = NULL", of: (r) => ({ ...r, grp: null }) },
    {
      sql: `info.a = ${prefix}qty, qty = ${prefix}info.a`,
      of: (r) => ({ ...r, qty: r.info?.a ?? null, info: { a: r.qty, b: r.info?.b ?? null } }),
    },
    { sql: `info = named_struct('b', ${prefix}grp, 'a', 3)`, of: (r) => ({ ...r, info: { a: 3, b: r.grp } }) },
  );
}

export const anyMergeCondition: fc.Arbitrary<PairPredicate> = fc.oneof(
  { weight: 3, arbitrary: fc.constant<PairPredicate>({ sql: "t.id = s.id", of: (t, s) => t.id === s.id }) },
  anyPredicate("t.").map(
    (p): PairPredicate => ({ sql: `s.id = t.id AND ${p.sql}`, of: (t, s) => t.id === s.id && p.of(t) }),
  ),
  anyPredicate("s.").map(
    (p): PairPredicate => ({ sql: `t.id = s.id AND ${p.sql}`, of: (t, s) => t.id === s.id && p.of(s) }),
  ),
  {
    weight: 3,
    arbitrary: fc.constantFrom<PairPredicate[]>(
      { sql: "t.id = s.id AND t.qty < s.qty", of: (t, s) => t.id === s.id && less(t.qty, s.qty) },
      { sql: "t.qty = s.qty AND t.grp <=> s.grp", of: (t, s) => equal(t.qty, s.qty) && t.grp === s.grp },
      { sql: "t.id + 1 = s.id", of: (t, s) => t.id + 1 === s.id },
      { sql: "t.id >= s.id AND t.id < s.id + 1", of: (t, s) => t.id === s.id },
      { sql: "t.id = s.id OR t.id = s.id - 20", of: (t, s) => t.id === s.id || t.id === s.id - 20 },
      { sql: "t.grp = s.grp", of: (t, s) => equal(t.grp, s.grp) },
    ),
  },
);

export const anyMatchedCondition: fc.Arbitrary<PairPredicate> = fc.oneof(
  fc.constant<PairPredicate>({ sql: "s.gone", of: (_, s) => s.gone }),
  fc.constant<PairPredicate>({ sql: "t.qty < s.qty", of: (t, s) => less(t.qty, s.qty) }),
  anyPredicate("t."),
);

const withoutGone = ({ gone: _, ...row }: SourceRow): Row => row;

export const anyMatchedUpdate: fc.Arbitrary<PairUpdate> = fc.oneof(
  fc.constant<PairUpdate>({ sql: "*", of: (_, s) => withoutGone(s) }),
  fc.constant<PairUpdate>({
    sql: "t.qty = t.qty + s.qty, info.b = s.note",
    of: (t, s) => ({ ...t, qty: plus(t.qty, s.qty), info: { a: t.info?.a ?? null, b: s.note } }),
  }),
  anyUpdate("t."),
);

export const anyInsert: fc.Arbitrary<Insert> = fc.constantFrom<Insert[]>(
  { sql: "*", of: withoutGone },
  {
    sql: "(note, id, grp) VALUES ('new', id + 1, s.grp)",
    of: (s) => ({ id: s.id + 1, grp: s.grp, qty: null, note: "new", info: null }),
  },
);
