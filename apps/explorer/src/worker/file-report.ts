import { type AddFile, decodePath, numRecordsOf, physicalPath, type Snapshot } from "@delta-kernel/kernel";
import { formatBytes, formatCount } from "../format.js";
import type { FileReport, FileRow, Partition } from "../protocol.js";
import type { Call } from "./session.js";

const MB = 1024 * 1024;
const SMALL_FILE = 32 * MB;
const COMPACTED_FILE = 128 * MB;
const BUCKETS = 10;
const PARTITIONS_SHOWN = 10;
const FILES_SHOWN = 100;

export function fileRowOf(file: Pick<AddFile, "path" | "size" | "stats" | "deletionVector">): FileRow {
  return {
    path: decodePath(file.path),
    size: file.size,
    rows: numRecordsOf(file),
    deletedRows: file.deletionVector?.cardinality ?? 0,
  };
}

export async function fileReportOf(snapshot: Snapshot, { signal, report }: Call<FileReport>): Promise<FileReport> {
  const labelOf = partitionLabeller(snapshot);
  const groups = new Map<string, FileRow[]>();
  const scan = snapshot.scan({ columns: [], signal });
  for await (const chunk of scan.fileBatches()) {
    for (const file of chunk) {
      const label = labelOf(file);
      const group = groups.get(label) ?? [];
      groups.set(label, group);
      group.push(fileRowOf(file));
    }
    report({ text: `Listing files: ${formatCount(scan.metrics.filesConsidered)}` });
  }
  const files = [...groups.values()].flat().sort((a, b) => b.size - a.size);
  const partitions: Partition[] = [...groups].map(([label, group]) => ({
    label,
    files: group.length,
    bytes: bytesOf(group),
  }));
  partitions.sort((a, b) => b.bytes - a.bytes);
  const isPartitioned = snapshot.partitionColumns.length > 0 && files.length > 0;
  return {
    count: files.length,
    bytes: bytesOf(files),
    medianSize: files[files.length >> 1]?.size ?? 0,
    rows: sum(files, ({ rows }) => rows ?? 0),
    deletedRows: sum(files, ({ deletedRows }) => deletedRows),
    withoutStatistics: files.filter(({ rows }) => rows === undefined).length,
    histogram: histogramOf(files),
    partitionCount: isPartitioned ? partitions.length : 0,
    skew: isPartitioned ? partitions[0].bytes / Math.max(1, partitions[partitions.length >> 1].bytes) : 1,
    largestPartitions: isPartitioned ? partitions.slice(0, PARTITIONS_SHOWN) : [],
    largestFiles: files.slice(0, FILES_SHOWN),
    commitsSinceCheckpoint: snapshot.version - (snapshot.checkpointVersion ?? -1),
    surplusFiles: sum([...groups.values()], surplusOf),
  };
}

function partitionLabeller({ schema, partitionColumns, columnMapping }: Snapshot): (file: AddFile) => string {
  const keys = partitionColumns.map((name) => physicalPath(schema, [name], columnMapping)[0]);
  return ({ partitionValues }) =>
    partitionColumns.map((name, index) => `${name}=${partitionValues[keys[index]] || "null"}`).join(" / ");
}

/** Bounds are powers of two, as far apart as it takes to span the files, which come largest first. */
function histogramOf(files: readonly FileRow[]): FileReport["histogram"] {
  const powerAbove = (file: FileRow | undefined): number => Math.floor(Math.log2(Math.max(file?.size ?? 0, 512))) + 1;
  const [lowest, highest] = [powerAbove(files.at(-1)), powerAbove(files[0])];
  const step = Math.max(1, Math.ceil((highest - lowest) / (BUCKETS - 1)));
  const first = Math.max(10, lowest - Math.floor(((BUCKETS - 1) * step - (highest - lowest)) / 2));
  return Array.from({ length: BUCKETS }, (_, index) => {
    const bound = 2 ** (first + index * step);
    const floor = index === 0 ? 0 : bound / 2 ** step;
    return {
      label: `< ${formatBytes(bound)}`,
      files: files.filter(({ size }) => floor <= size && size < bound).length,
    };
  });
}

function surplusOf(partition: readonly FileRow[]): number {
  const small = partition.filter(({ size }) => size < SMALL_FILE);
  return small.length - Math.ceil(bytesOf(small) / COMPACTED_FILE);
}

function bytesOf(files: readonly FileRow[]): number {
  return sum(files, ({ size }) => size);
}

function sum<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + amountOf(item), 0);
}
