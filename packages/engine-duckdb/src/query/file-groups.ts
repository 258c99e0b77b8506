import type { DataType } from "@delta-kernel/kernel";
import type { Value } from "@delta-kernel/kernel/vectors";
import { duckDbLiteral } from "../sql-text.js";

/** Splits items by a key, keeping their order within each group. */
export function groupBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item, index: number) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const [index, item] of items.entries()) {
    const key = keyOf(item, index);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return groups;
}

/** DuckDB builds a constant anew for each chunk of rows, so a long one must be cut into parts that are chosen among. */
const FILES_PER_LIST = 64;

/** SQL that applies from one file of a reader's list up to the next part's. */
interface Part {
  readonly from: number;
  readonly sql: string;
}

/** SQL that finds a row's part by a binary search, and evaluates only that one. */
function chosenPart(parts: readonly Part[]): string {
  if (parts.every(({ sql }) => sql === parts[0].sql)) return parts[0].sql;
  const middle = parts.length >> 1;
  const [before, after] = [chosenPart(parts.slice(0, middle)), chosenPart(parts.slice(middle))];
  return `CASE WHEN file_index < ${parts[middle].from} THEN ${before} ELSE ${after} END`;
}

/** SQL for a value that depends only on which file of a reader's list a row comes from. */
export function perFile(values: readonly Value[], type: DataType): string {
  const parts: Part[] = [];
  for (let from = 0; from < values.length; from += FILES_PER_LIST) {
    const literals = values.slice(from, from + FILES_PER_LIST).map((value) => duckDbLiteral(value, type));
    const isConstant = literals.every((literal) => literal === literals[0]);
    parts.push({
      from,
      sql: isConstant ? literals[0] : `[${literals.join(", ")}][CAST(file_index AS BIGINT) - (${from - 1})]`,
    });
  }
  return chosenPart(parts);
}

/** The rows of several queries. The tree is balanced, since DuckDB limits how deeply a query nests. */
export function unionAll(queries: readonly string[]): string {
  if (queries.length === 1) return queries[0];
  const middle = queries.length >> 1;
  return `(${unionAll(queries.slice(0, middle))}) UNION ALL (${unionAll(queries.slice(middle))})`;
}
