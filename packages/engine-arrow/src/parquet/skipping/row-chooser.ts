import type { ExpressionHandler, ParquetReadRequest } from "@delta-kernel/kernel";
import { type BoundExpression, bindPredicate, pushNotInward } from "@delta-kernel/kernel/expressions";
import type { Footer } from "../read/footer.js";
import { type RowChooser, storedSize } from "../read/slices.js";
import type { Projection } from "../schema/projection.js";
import { MIN_ROW_GAP, Probe } from "./probe.js";
import { unite } from "./ranges.js";
import { leavesTestedBy, matchingRows, zoneFilter } from "./zone-filter.js";
import { groupZone, pageZones } from "./zones.js";

/** In a smaller row group, reading the page indexes costs more than it can save. */
const MIN_ROWS_FOR_PAGES = 10_000;

/** Uses a request's predicate to skip row groups, then pages, then rows. */
export function rowChooser(
  footer: Footer,
  request: ParquetReadRequest,
  projection: Projection,
  expressions: ExpressionHandler,
): RowChooser {
  const predicate = usablePredicate(request);
  if (predicate === undefined) return async ({ numRows }) => [{ start: 0, end: numRows }];
  const filter = zoneFilter(predicate, request.schema, projection);
  const tested = leavesTestedBy(filter);
  let probe: Probe | undefined;
  return async (group) => {
    const whole = matchingRows(filter, group.numRows, (leaf) => [groupZone(footer, group, leaf)]);
    if (whole.length === 0 || group.numRows < MIN_ROWS_FOR_PAGES) return whole;
    const zones = await Promise.all(tested.map((leaf) => pageZones(footer, group, leaf)));
    const pages = matchingRows(
      filter,
      group.numRows,
      (leaf) => zones[tested.indexOf(leaf)] ?? [groupZone(footer, group, leaf)],
    );
    probe ??= new Probe(footer, request, predicate, expressions);
    return unite(
      await probe.narrow(group, unite(pages, MIN_ROW_GAP), storedSize(group, projection.leaves)),
      MIN_ROW_GAP,
    );
  };
}

function usablePredicate({ predicate, schema }: ParquetReadRequest): BoundExpression | undefined {
  try {
    return predicate && pushNotInward(bindPredicate(predicate, schema));
  } catch {
    // A hint is never the cause of an error.
    return undefined;
  }
}
