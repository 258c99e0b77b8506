import {
  type AbortOptions,
  type AddFile,
  type ColumnPath,
  physicalPath,
  resolveColumn,
  type Snapshot,
  types,
} from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import type { WritePlan } from "@delta-kernel/kernel/transaction";
import { type Batch, nullVector, sliceBatch, sliceVector } from "@delta-kernel/kernel/vectors";
import { readRows } from "../../dml/rewrite.js";
import { DEFAULT_MEMORY_BUDGET, type SpillOptions, withSpill } from "../../spill/spill.js";
import { invalidOption } from "../../write/errors.js";
import type { TableWriter } from "../../write/table-writer.js";
import { Curve, type CurveColumn, KEY_BITS } from "./curve.js";
import { sortByKey } from "./sort-by-key.js";

const ROWS_PER_STEP = 2 ** 15;
const UNORDERED = new Set(["struct", "array", "map", "variant", "void"]);

/** Checks that ordering by these columns would let scans skip files. */
export function curveColumns(snapshot: Snapshot, plan: WritePlan, paths: readonly ColumnPath[]): CurveColumn[] {
  if (paths.length > KEY_BITS)
    throw invalidOption(`Rows cannot be ordered by ${paths.length} columns.`, "Choose up to four.");
  const indexed = new Set(plan.statisticsColumns.map((path) => printColumnPath(path)));
  return paths.map((given) => {
    const { path, field } = resolveColumn(snapshot.schema, given);
    const name = printColumnPath(path);
    if (snapshot.partitionColumns.includes(path[0])) {
      throw invalidOption(
        `${name} is a partition column, so it has one value in each file.`,
        "Order by other columns.",
      );
    }
    if (UNORDERED.has(field.type.kind)) {
      throw invalidOption(
        `${name} has the type ${field.type.kind}, which has no bounds.`,
        "Order by a number, text, date or time.",
      );
    }
    if (!indexed.has(printColumnPath(physicalPath(snapshot.schema, path, snapshot.columnMapping)))) {
      throw invalidOption(
        `${name} has no statistics, so ordering by it would not help.`,
        "List it in delta.dataSkippingStatsColumns.",
      );
    }
    return { path, type: field.type };
  });
}

/** The curve for some files, from a first pass over the columns to order by. */
export function fitCurve(
  snapshot: Snapshot,
  files: readonly AddFile[],
  columns: readonly CurveColumn[],
  { signal }: AbortOptions,
): Promise<Curve> {
  const scan = snapshot.scan({ columns: columns.map(({ path }) => path), signal });
  return Curve.fit(columns, scan.read(files), snapshot.engine.environment);
}

/** Writes the live rows of some files in the curve's order. */
export async function writeAlongCurve(
  snapshot: Snapshot,
  files: readonly AddFile[],
  curve: Curve,
  writer: TableWriter,
  options: SpillOptions & AbortOptions,
): Promise<void> {
  const width = snapshot.schema.fields.length;
  const carried = [
    types.field("rowId", types.long),
    types.field("version", types.long),
    types.field("key", types.integer),
  ];
  const schema = types.struct([...snapshot.schema.fields, ...carried]);
  async function* keyed(): AsyncGenerator<Batch> {
    for await (const { batch, lineage } of readRows(snapshot, files, options)) {
      const { length } = batch;
      const ids = [lineage?.rowIds, lineage?.commitVersions].map((vector) => vector ?? nullVector(types.long, length));
      const columns = [...batch.columns, ...ids];
      // A whole row group at once would hold up the event loop.
      for (let start = 0; start < length; start += ROWS_PER_STEP) {
        const end = Math.min(length, start + ROWS_PER_STEP);
        const values = curve.keys(sliceBatch(batch, start, end));
        const keys = { layout: "number", length: end - start, validity: null, values } as const;
        yield {
          schema,
          length: end - start,
          columns: [...columns.map((vector) => sliceVector(vector, start, end)), keys],
        };
      }
    }
  }
  const maxSortedBytes = (options.memoryBudget ?? DEFAULT_MEMORY_BUDGET) / 4;
  const pause = (): Promise<void> => snapshot.engine.environment.sleep(0, options.signal);
  await withSpill(options, async (spill) => {
    for await (const { length, columns } of sortByKey(keyed(), 0, curve.keyLimit, {
      schema,
      spill,
      maxSortedBytes,
      pause,
    })) {
      const batch = { schema: snapshot.schema, length, columns: columns.slice(0, width) };
      await writer.write(batch, { rowIds: columns[width], commitVersions: columns[width + 1] });
    }
  });
}
