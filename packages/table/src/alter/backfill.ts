import { type AddFile, numRecordsOf, type OperationOptions, type Snapshot } from "@delta-kernel/kernel";
import { collect, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { Transaction } from "@delta-kernel/kernel/transaction";

const FOOTERS_AT_ONCE = 16;

/** Gives row ids to the files that have none, by adding them again. No data file is rewritten. */
export async function backfillRowIds(snapshot: Snapshot, { signal, onProgress }: OperationOptions): Promise<Snapshot> {
  const { engine } = snapshot;
  const counts = new Map<string, number>();

  // Row ids are handed out by the count in a file's statistics, which some writers leave out.
  async function withCount(file: AddFile): Promise<AddFile> {
    if (numRecordsOf(file) !== undefined) return file;
    const url = snapshot.resolve(file.path);
    const numRecords =
      counts.get(url) ?? (await engine.parquet.describe({ url, size: file.size }, { signal })).numRecords;
    counts.set(url, numRecords);
    return { ...file, stats: JSON.stringify({ numRecords }) };
  }

  const transaction = Transaction.begin(engine, snapshot);
  transaction.addFeatures(["rowTracking"]);
  transaction.updateMetadata({ unsetProperties: ["delta.rowTrackingSuspended"] });
  transaction.markRead();
  transaction.stageStream(async function* () {
    for await (const files of snapshot.scan({ columns: [], signal }).fileBatches()) {
      const lacking = files
        .filter((file) => file.baseRowId === undefined)
        .map((file) => ({ ...file, dataChange: false }));
      yield await collect(mapConcurrently(lacking, FOOTERS_AT_ONCE, withCount));
    }
  });
  const record = { operation: "ROW TRACKING BACKFILL", parameters: { batchId: 0 } };
  // A file that another writer removes meanwhile would come back, and one that it adds would lack ids.
  return (await transaction.commit({ ...record, isolation: "Serializable", skipIfEmpty: true, signal, onProgress }))
    .snapshot;
}

/** Whether any file has no row ids. */
export async function lacksRowIds(snapshot: Snapshot, signal?: AbortSignal): Promise<boolean> {
  for await (const files of snapshot.scan({ columns: [], signal }).fileBatches()) {
    if (files.some((file) => file.baseRowId === undefined)) return true;
  }
  return false;
}
