import type { Properties } from "@delta-kernel/catalog/internal";
import type { QueryParameter } from "@delta-kernel/engine-duckdb";
import type { OpenRowset } from "../parse/openrowset.js";
import type { AsOf, Name, TableName } from "../parse/statements.js";

/** A stretch of a script. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text that takes the place of a span. */
export interface Edit extends Span {
  readonly text: string;
}

/** What a query reads from. */
export type TableSource =
  | { readonly kind: "table"; readonly table: TableName; readonly asOf?: AsOf; readonly options?: Properties }
  | { readonly kind: "changes"; readonly table: TableName; readonly from: AsOf; readonly to?: AsOf }
  | OpenRowset;

/** A place where a query names rows that may be ours to supply. The span leaves the alias out. */
export interface TableReference extends Span {
  readonly source: TableSource;
  /** What the query calls it. */
  readonly alias: string;
  readonly hasAlias: boolean;
  /** Whether it is a whole query, as in `TABLE t` or `SUMMARIZE t`. */
  readonly standsAlone: boolean;
  /** The hidden columns, such as `filepath(1)`, that the query asks of it. */
  readonly pathColumns: Set<string>;
}

/** The schema and catalog before a table's name in a column's name: `sales.` of `sales.orders.id`. */
export interface Qualifier extends Span {
  readonly table: Name;
}

/** A query in DuckDB's SQL, with what must change before DuckDB can run it. */
export interface Query extends Span {
  /** The whole script. */
  readonly script: string;
  readonly references: readonly TableReference[];
  readonly qualifiers: readonly Qualifier[];
  readonly edits: readonly Edit[];
  /** The edits that apply only if the query is T-SQL. */
  readonly transactEdits: readonly Edit[];
  /** Whether its own text shows it to be T-SQL. Reading an external table does so too. */
  readonly isTransact: boolean;
  /** The values to bind, by the names that the edits give the placeholders. */
  readonly parameters: Readonly<Record<string, QueryParameter>>;
  readonly hasPlaceholders: boolean;
}

/** A query's text as the user wrote it. */
export function textOf({ script, start, end }: Query): string {
  return script.slice(start, end);
}

/** Rewritten text, which can say where in the script a part of it came from. */
export interface Rewritten {
  readonly text: string;
  sourceOf(offset: number): number;
}

/** Applies edits. One that lies inside an earlier one is dropped with the text that it was for. */
export function rewrite({ script, start, end }: Query, edits: readonly Edit[]): Rewritten {
  const isInsertion = (edit: Edit): number => Number(edit.start === edit.end);
  const ordered = [...edits].sort((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end);
  const shifts: { at: number; edit: Edit }[] = [];
  let text = "";
  let copied = start;
  for (const edit of ordered) {
    if (edit.start < copied) continue;
    text += script.slice(copied, edit.start);
    shifts.push({ at: text.length, edit });
    text += edit.text;
    copied = edit.end;
  }
  return {
    text: text + script.slice(copied, end),
    sourceOf(offset) {
      const shift = shifts.findLast(({ at }) => at <= offset);
      if (shift === undefined) return start + offset;
      const past = offset - shift.at - shift.edit.text.length;
      return past < 0 ? shift.edit.start : shift.edit.end + past;
    },
  };
}
