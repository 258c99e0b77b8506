import type { DataType } from "@delta-kernel/kernel";
import { getValue, type Value } from "@delta-kernel/kernel/vectors";
import { toVector } from "../decode/physical-values.js";
import { Physical } from "../format/metadata.js";
import type { Footer } from "../read/footer.js";
import type { RowGroupReader, RowRange } from "../read/row-group.js";
import type { LeafColumn } from "../schema/projection.js";

/** What a file says of one column in some rows. Whatever it does not say is `undefined`. */
export interface Zone extends RowRange {
  /** Strings are given as bytes, since a bound may be cut inside a character. */
  readonly min?: Value;
  readonly max?: Value;
  readonly nullCount?: number;
}

/** Whether the writer compared values in the order of their type, and not as signed numbers or bytes. */
function hasTypeOrder({ metadata }: Footer, leaf: LeafColumn): boolean {
  return metadata.columnOrders?.[leaf.column]?.typeOrder !== undefined;
}

/** A row group as one zone. */
export function groupZone(footer: Footer, group: RowGroupReader, leaf: LeafColumn): Zone {
  const { min, max, signedMin, signedMax, nullCount } = group.chunk(leaf).statistics ?? {};
  const isSigned = leaf.physical <= Physical.int64 && leaf.stored.conversion !== "unsigned";
  const bounds =
    min && max && hasTypeOrder(footer, leaf)
      ? boundsOf(leaf, min, max)
      : isSigned && signedMin && signedMax && boundsOf(leaf, signedMin, signedMax);
  return { start: 0, end: group.numRows, nullCount, ...(bounds || {}) };
}

/** A zone for each page, if the file has a page index. */
export async function pageZones(footer: Footer, group: RowGroupReader, leaf: LeafColumn): Promise<Zone[] | undefined> {
  const [pages, index] = await Promise.all([group.pageLocations(leaf), group.pageBounds(leaf)]);
  if (!pages || !index || !hasTypeOrder(footer, leaf)) return undefined;
  const { nullPages, mins, maxes, nullCounts } = index;
  if ([nullPages, mins, maxes, nullCounts ?? pages].some(({ length }) => length !== pages.length)) return undefined;
  return pages.map(({ firstRow: start }, page) => {
    const end = pages[page + 1]?.firstRow ?? group.numRows;
    // Some writers flag a page without bounds as null, and give it a count that says otherwise.
    if (nullPages[page]) return { start, end, nullCount: nullCounts?.[page] === end - start ? end - start : undefined };
    return { start, end, nullCount: nullCounts?.[page], ...boundsOf(leaf, mins[page], maxes[page]) };
  });
}

function boundsOf(leaf: LeafColumn, minBytes: Uint8Array, maxBytes: Uint8Array): Pick<Zone, "min" | "max"> {
  const { type, conversion } = leaf.stored;
  if (type.kind === "string" || type.kind === "binary") return { min: minBytes, max: maxBytes };
  // INT96 has no order, and writers have got that of decimals of varying length wrong.
  if (conversion === "int96" || minBytes.length !== leaf.width || maxBytes.length !== leaf.width || leaf.width === 0)
    return {};
  try {
    const [min, max] = [minBytes, maxBytes].map((bytes) => boundValue(leaf, bytes, leaf.widenTo ?? type));
    return Number.isNaN(min) || Number.isNaN(max) ? {} : { min, max };
  } catch {
    // Reading the values themselves reports what is wrong with them.
    return {};
  }
}

function boundValue(leaf: LeafColumn, bytes: Uint8Array, type: DataType): Value {
  return getValue(toVector("", leaf, { length: 1, data: new Uint8Array(bytes) }, null), type, 0);
}
