import { numberReader } from "../../log/file-columns.js";
import type { ColumnPath } from "../../schema/types.js";
import { columnAt, valueReader } from "../../vectors/access.js";
import { compareValues } from "../../vectors/order.js";
import type { Batch, Value } from "../../vectors/vector.js";
import type { Slack } from "./bounds.js";

type BoundReader = (file: number) => Value;

/** What a batch of statistics says of one column. Every answer is yes unless the statistics prove otherwise. */
export class ColumnRange {
  private readonly lower: BoundReader;
  private readonly upper: BoundReader;
  private readonly nulls: (file: number) => number | undefined;
  private readonly rows: (file: number) => number | undefined;

  constructor(
    statistics: Batch,
    physicalPath: ColumnPath,
    private readonly slack: Slack,
  ) {
    const reader = (name: string, loosen: (bound: Value) => Value): BoundReader => {
      const column = columnAt(statistics, [name, ...physicalPath]);
      if (!column) return () => null;
      const read = valueReader(column.vector, column.field.type);
      return (file) => {
        const bound = read(file);
        return bound === null ? null : loosen(bound);
      };
    };
    this.lower = reader("minValues", slack.lower);
    this.upper = reader("maxValues", slack.upper);
    this.nulls = numberReader(statistics, ["nullCount", ...physicalPath]);
    this.rows = numberReader(statistics, ["numRecords"]);
  }

  // The two cases that a count of nulls decides are the two that hold when bounds are not tight.
  mayHoldNull(file: number): boolean {
    return this.nulls(file) !== 0;
  }

  mayHoldValue(file: number): boolean {
    const nulls = this.nulls(file);
    return nulls === undefined || nulls !== this.rows(file);
  }

  mayHoldBelow(file: number, value: Value, orEqual: boolean): boolean {
    const lower = this.lower(file);
    return lower === null || compareValues(lower, value) < (orEqual ? 1 : 0);
  }

  mayHoldAbove(file: number, value: Value, orEqual: boolean): boolean {
    return reaches(this.upper(file), value, orEqual);
  }

  mayHoldOtherThan(file: number, value: Value): boolean {
    return !this.slack.isExact || this.mayHoldBelow(file, value, false) || this.mayHoldAbove(file, value, false);
  }

  /** `sorted` is in ascending order, so that a long list costs a search and not a pass. */
  mayHoldOneOf(file: number, sorted: readonly Value[]): boolean {
    const lower = this.lower(file);
    let [first, end] = [0, lower === null ? 0 : sorted.length];
    while (first < end) {
      const middle = (first + end) >>> 1;
      if (compareValues(sorted[middle], lower) < 0) first = middle + 1;
      else end = middle;
    }
    return first < sorted.length && (Number.isNaN(sorted.at(-1)) || reaches(this.upper(file), sorted[first], true));
  }

  mayHoldPrefixed(file: number, prefix: string): boolean {
    const lower = this.lower(file);
    const startsLater = typeof lower === "string" && compareValues(lower, prefix) > 0 && !lower.startsWith(prefix);
    return !startsLater && this.mayHoldAbove(file, prefix, true);
  }
}

function reaches(upper: Value, value: Value, orEqual: boolean): boolean {
  if (upper === null || compareValues(upper, value) > (orEqual ? -1 : 0)) return true;
  // A string's maximum may be cut short, and a float's may leave out NaN.
  return typeof value === "string" ? value.startsWith(upper as string) : Number.isNaN(value);
}
