import { type AbortOptions, DeltaError, fileKey, type Snapshot } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";

const REMEDY = "Refresh the table, and run the merge again.";

/**
 * A change that commits nothing meets no conflict check, yet its finding may no longer hold. This fails unless
 * `latest` has the same files as `read` under each of the filters that were read.
 */
export async function checkReadsStillHold(
  read: Snapshot,
  latest: Snapshot,
  filters: readonly (Expression | undefined)[],
  { signal }: AbortOptions,
): Promise<void> {
  const since = `since version ${read.version}`;
  if (latest.metadata.id !== read.metadata.id || latest.metadata.schemaString !== read.metadata.schemaString) {
    throw new DeltaError("METADATA_CHANGED", `The table's schema has changed ${since}.`, REMEDY);
  }
  for (const where of filters) {
    const unseen = new Set<string>();
    for await (const file of read.scan({ columns: [], where, signal }).files()) unseen.add(fileKey(file));
    for await (const file of latest.scan({ columns: [], where, signal }).files()) {
      if (unseen.delete(fileKey(file))) continue;
      throw new DeltaError("CONCURRENT_APPEND", `Rows that may match have been written ${since}.`, REMEDY);
    }
    if (unseen.size > 0) {
      throw new DeltaError("CONCURRENT_DELETE_READ", `Rows that were read have been removed ${since}.`, REMEDY);
    }
  }
}
