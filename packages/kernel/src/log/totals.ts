import type { VersionChecksum } from "./checksum.js";
import { checksumMismatch } from "./errors.js";
import { FileColumns, numberReader } from "./file-columns.js";
import type { ReplayedBatch } from "./replay.js";

/** Sums up the live files of a replay. */
export class FileTotals {
  files = 0;
  /** NaN if the replay does not read sizes. */
  bytes = 0;
  private deletedRows = 0;

  add({ batch, selection }: ReplayedBatch): void {
    const adds = new FileColumns(batch, "add");
    const sizeAt = numberReader(batch, ["add", "size"]);
    const deletedAt = numberReader(batch, ["add", "deletionVector", "cardinality"]);
    for (let row = 0; row < selection.length; row++) {
      if (selection[row] === 0 || !adds.has(row)) continue;
      this.files++;
      this.bytes += sizeAt(row) ?? Number.NaN;
      this.deletedRows += deletedAt(row) ?? 0;
    }
  }

  /** A commit that was cut at the end of a line is still good JSON; only the checksum can tell. */
  check(checksum: VersionChecksum, tableUrl: string, version: number): void {
    const compare = (what: string, found: number, recorded = found): void => {
      if (found !== recorded && !Number.isNaN(found)) throw checksumMismatch(tableUrl, version, what, recorded, found);
    };
    compare("live files", this.files, checksum.numFiles);
    compare("bytes of data", this.bytes, checksum.tableSizeBytes);
    compare("deleted rows", this.deletedRows, checksum.numDeletedRecordsOpt);
  }
}
