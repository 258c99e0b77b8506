import type { ColumnStatistics } from "../../engine/parquet-handler.js";
import { isDeltaError } from "../../errors/delta-error.js";
import { JsonNumber, parseJsonExact } from "../../json/parse.js";
import type { ColumnPath } from "../../schema/types.js";
import { printBound } from "./bounds.js";
import { hasBounds, type StatisticsColumn } from "./statistics-columns.js";

/** JSON objects whose leaves are printed already. A map, because any text is a fine column name. */
type Tree = Map<string, Tree | string>;

/** How a table wants its statistics. */
export interface StatisticsStyle {
  /** How many characters of a string bound to keep. */
  readonly prefixLength: number;
  /** Whether to say that bounds are tight, as tables with deletion vectors do. */
  readonly tightBounds: boolean;
}

/** Prints what a Parquet writer found as the `stats` of an add action. */
export class StatisticsPrinter {
  readonly #columns: ReadonlyMap<string, StatisticsColumn>;
  readonly #style: StatisticsStyle;

  constructor(columns: readonly StatisticsColumn[], style: StatisticsStyle) {
    this.#columns = new Map(columns.map((column) => [JSON.stringify(column.path), column]));
    this.#style = style;
  }

  print(numRecords: number, statistics: readonly ColumnStatistics[]): string {
    const root: Tree = new Map([["numRecords", String(numRecords)]]);
    const known = statistics.flatMap((found) => {
      const column = this.#columns.get(JSON.stringify(found.path));
      return column ? [{ ...found, type: column.type }] : [];
    });
    for (const side of ["min", "max"] as const) {
      for (const column of known.filter(({ type }) => hasBounds(type))) {
        const text = printBound(column.type, column[side], side, this.#style.prefixLength);
        if (text !== undefined) put(root, [`${side}Values`, ...column.path], text);
      }
    }
    for (const { path, nullCount } of known) put(root, ["nullCount", ...path], String(nullCount));
    if (this.#style.tightBounds) root.set("tightBounds", "true");
    return printTree(root);
  }
}

/**
 * The statistics of a file that is added again with a deletion vector: its bounds, to the digit, but no longer tight,
 * and `numRecords`, which counts deleted rows too.
 */
export function looseStatistics(stats: string | undefined, numRecords: number): string {
  const kept = [...parseLeniently(stats)].filter(([key]) => key !== "numRecords" && key !== "tightBounds");
  return printTree(new Map([["numRecords", String(numRecords)], ...kept, ["tightBounds", "false"]]));
}

function parseLeniently(stats: string | undefined): Tree {
  try {
    const parsed = parseJsonExact(stats ?? "{}");
    return parsed instanceof Map ? toTree(parsed) : new Map();
  } catch (error) {
    if (isDeltaError(error, "INVALID_JSON", "LIMIT_EXCEEDED")) return new Map();
    throw error;
  }
}

function toTree(object: ReadonlyMap<string, unknown>): Tree {
  const tree: Tree = new Map();
  for (const [key, value] of object) {
    if (value instanceof Map) tree.set(key, toTree(value));
    else if (value instanceof JsonNumber) tree.set(key, value.text);
    else if (typeof value !== "object") tree.set(key, JSON.stringify(value));
  }
  return tree;
}

function put(tree: Tree, [name, ...rest]: ColumnPath, text: string): void {
  if (rest.length === 0) {
    tree.set(name, text);
    return;
  }
  const existing = tree.get(name);
  const child: Tree = existing instanceof Map ? existing : new Map();
  tree.set(name, child);
  put(child, rest, text);
}

function printTree(tree: Tree): string {
  const entries = [...tree].map(
    ([key, value]) => `${JSON.stringify(key)}:${typeof value === "string" ? value : printTree(value)}`,
  );
  return `{${entries.join(",")}}`;
}
