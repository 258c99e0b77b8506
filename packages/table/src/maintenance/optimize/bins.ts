import { type AddFile, numRecordsOf } from "@delta-kernel/kernel";
import { byPartition } from "../files.js";

/** A file of any size is worth rewriting once this share of its rows is deleted. */
const MAX_DELETED_SHARE = 0.05;

/** Whether compaction should take a file. */
export function wantsCompaction(file: AddFile, minSize: number): boolean {
  if (file.size < minSize) return true;
  return (
    file.deletionVector !== undefined && file.deletionVector.cardinality > MAX_DELETED_SHARE * (numRecordsOf(file) ?? 0)
  );
}

/** Groups the files of each partition, smallest first, into bins of at most `binSize` bytes or of one file. */
export function packBins(files: readonly AddFile[], binSize: number): AddFile[][] {
  return byPartition(files).flatMap((partition) => {
    const bins: AddFile[][] = [];
    let filled = Number.POSITIVE_INFINITY;
    for (const file of partition.sort((a, b) => a.size - b.size)) {
      if (filled + file.size > binSize) {
        bins.push([]);
        filled = 0;
      }
      bins[bins.length - 1].push(file);
      filled += file.size;
    }
    // Rows that arrived in order stay in order, which keeps the bounds of row groups narrow.
    return bins.map((bin) => bin.sort((a, b) => a.modificationTime - b.modificationTime));
  });
}
