import { type AbortOptions, type AddFile, fieldIndex, type Snapshot, type StructType } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import { tableProperties } from "@delta-kernel/kernel/transaction";
import {
  type Batch,
  type BigIntVector,
  sliceBatch,
  sliceVector,
  takeBatch,
  takeVector,
} from "@delta-kernel/kernel/vectors";
import type { RowLineage } from "../write/table-writer.js";
import { withColumns } from "./scope.js";

/** Live rows of a data file. */
export interface FileRows {
  readonly batch: Batch;
  /** Each row's physical position in its file, ascending. */
  readonly positions: BigInt64Array;
  /** Present if it was asked for and the table tracks rows. */
  readonly lineage?: RowLineage;
}

/** What to read of data files. */
export interface FileRowsRequest extends AbortOptions {
  /** Top-level columns. All by default. */
  readonly columns?: ReadonlySet<string>;
  readonly where?: Expression;
  readonly lineage?: boolean;
}

/** Prepares to read the live rows of chosen files, in order, with the columns in the table's order. */
export function fileRowsReader(
  snapshot: Snapshot,
  { columns, where, lineage, signal }: FileRowsRequest,
): (files: readonly AddFile[]) => AsyncGenerator<FileRows> {
  const schema = columns ? withColumns(snapshot.schema, columns) : snapshot.schema;
  const tracked = lineage && tableProperties(snapshot.metadata, snapshot.protocol).rowTracking;
  const [rowIndex, rowId, rowCommitVersion] = ["_position", "_row_id", "_row_version"].map((name) =>
    unusedName(snapshot.schema, name),
  );
  const scan = snapshot.scan({
    columns: schema.fields.map(({ name }) => [name]),
    where,
    metadataColumns: tracked ? { rowIndex, rowId, rowCommitVersion } : { rowIndex },
    signal,
  });
  return async function* (files) {
    for await (const { length, columns: vectors } of scan.read(files)) {
      const [positions, rowIds, commitVersions] = vectors.slice(schema.fields.length);
      yield {
        batch: { schema, length, columns: vectors.slice(0, schema.fields.length) },
        positions: (positions as BigIntVector).values,
        lineage: tracked ? { rowIds, commitVersions } : undefined,
      };
    }
  };
}

/** The whole live rows of `files`, with what a writer needs to keep their row ids. */
export function readRows(
  snapshot: Snapshot,
  files: readonly AddFile[],
  { signal }: AbortOptions = {},
): AsyncIterable<FileRows> {
  return fileRowsReader(snapshot, { lineage: true, signal })(files);
}

/** A copy of some of the rows. */
export function takeRows({ batch, positions, lineage }: FileRows, rows: Int32Array): FileRows {
  return {
    batch: takeBatch(batch, rows),
    positions: (takeVector(longVector(positions), rows) as BigIntVector).values,
    lineage: lineage && {
      rowIds: takeVector(lineage.rowIds, rows),
      commitVersions: lineage.commitVersions && takeVector(lineage.commitVersions, rows),
    },
  };
}

/** A view of the rows from `start` up to `end`. */
export function sliceRows({ batch, positions, lineage }: FileRows, start: number, end: number): FileRows {
  return {
    batch: sliceBatch(batch, start, end),
    positions: positions.subarray(start, end),
    lineage: lineage && {
      rowIds: sliceVector(lineage.rowIds, start, end),
      commitVersions: lineage.commitVersions && sliceVector(lineage.commitVersions, start, end),
    },
  };
}

export function longVector(values: BigInt64Array): BigIntVector {
  return { layout: "bigint", length: values.length, validity: null, values };
}

/** A name like `wanted` that no column of `schema` has. */
export function unusedName(schema: StructType, wanted: string): string {
  return fieldIndex(schema, wanted) < 0 ? wanted : unusedName(schema, `_${wanted}`);
}
