import type { AbortOptions, AddFile, PartitionValues, Snapshot } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";

/** How many requests an operation keeps in flight when each is small. */
export const CONCURRENT_REQUESTS = 32;

/** The live files of a version that might match `where` and that `keep` accepts. */
export async function liveFiles(
  snapshot: Snapshot,
  { where, signal, keep }: AbortOptions & { readonly where?: Expression; keep?(file: AddFile): boolean },
): Promise<AddFile[]> {
  const kept: AddFile[] = [];
  for await (const files of snapshot.scan({ columns: [], where, signal }).fileBatches()) {
    for (const file of files) if (!keep || keep(file)) kept.push(file);
  }
  return kept;
}

export function totalSize(files: readonly { readonly size: number }[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}

/** The same text for the files of one partition. An empty value is a null. */
export function partitionKey(values: PartitionValues): string {
  return JSON.stringify(
    Object.keys(values)
      .sort()
      .map((name) => [name, values[name] || null]),
  );
}

/** The files of each partition. */
export function byPartition(files: readonly AddFile[]): AddFile[][] {
  return groupBy(files, (file) => partitionKey(file.partitionValues));
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
