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

/** SQL for a value that depends only on which file of a reader's list a row comes from. */
export function perFile(values: readonly Value[], type: DataType): string {
  const literals = values.map((value) => duckDbLiteral(value, type));
  if (literals.every((literal) => literal === literals[0])) return literals[0];
  return `[${literals.join(", ")}][CAST(file_index AS BIGINT) + 1]`;
}

/** The rows of several queries. The tree is balanced, since DuckDB limits how deeply a query nests. */
export function unionAll(queries: readonly string[]): string {
  if (queries.length === 1) return queries[0];
  const middle = queries.length >> 1;
  return `(${unionAll(queries.slice(0, middle))}) UNION ALL (${unionAll(queries.slice(middle))})`;
}
