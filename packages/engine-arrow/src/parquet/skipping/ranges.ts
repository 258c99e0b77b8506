import type { RowRange } from "../read/row-group.js";

/** The rows in any of `ranges`, as ascending ranges more than `gap` rows apart. */
export function unite(ranges: readonly RowRange[], gap = 0): RowRange[] {
  const united: RowRange[] = [];
  for (const { start, end } of ranges.toSorted((left, right) => left.start - right.start)) {
    const last = united.at(-1);
    if (last === undefined || start > last.end + gap) united.push({ start, end });
    else united[united.length - 1] = { start: last.start, end: Math.max(last.end, end) };
  }
  return united;
}

/** The rows in both of two lists of ascending ranges. */
export function overlap(left: readonly RowRange[], right: readonly RowRange[]): RowRange[] {
  const both: RowRange[] = [];
  for (let a = 0, b = 0; a < left.length && b < right.length; ) {
    const start = Math.max(left[a].start, right[b].start);
    const end = Math.min(left[a].end, right[b].end);
    if (start < end) both.push({ start, end });
    if (left[a].end === end) a++;
    else b++;
  }
  return both;
}

export function rowCount(ranges: readonly RowRange[]): number {
  return ranges.reduce((sum, { start, end }) => sum + end - start, 0);
}
