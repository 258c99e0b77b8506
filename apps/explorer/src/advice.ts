import { counted, formatCount, formatShare } from "./format.js";
import type { Advice, FileReport } from "./protocol.js";

const SURPLUS_FILES = 10;
const DELETED_SHARE = 0.1;
const COMMITS_WITHOUT_CHECKPOINT = 25;
const SKEW = 10;
/** Below this size, an uneven partition costs nothing that anyone would notice. */
const SKEW_BYTES = 64 * 1024 * 1024;

/** What would make the table quicker to read, the most useful first. */
export function adviceFor(report: FileReport): Advice[] {
  const { count, surplusFiles, deletedRows, rows, commitsSinceCheckpoint, skew, withoutStatistics } = report;
  const advice: (Advice | false)[] = [
    surplusFiles >= SURPLUS_FILES && {
      title: "Run OPTIMIZE",
      text: `Many files are small, and each costs a request. Compacting would turn ${counted(count, "file")} into about ${formatCount(count - surplusFiles)}.`,
      command: "deltactl optimize TABLE",
    },
    rows > 0 &&
      deletedRows >= rows * DELETED_SHARE && {
        title: "Purge the deleted rows",
        text: `${formatShare(deletedRows, rows)} of the stored rows are marked as deleted, and every scan still reads them.`,
        command: "deltactl optimize TABLE --purge",
      },
    commitsSinceCheckpoint >= COMMITS_WITHOUT_CHECKPOINT && {
      title: "Write a checkpoint",
      text: `Readers must replay ${counted(commitsSinceCheckpoint, "commit")} to find the table's files.`,
      command: "deltactl checkpoint TABLE",
    },
    skew >= SKEW &&
      report.largestPartitions[0].bytes >= SKEW_BYTES && {
        title: "The partitions are uneven",
        text: `The largest is ${Math.round(skew)} times the size of a typical one. Clustering copes with that better than partitioning.`,
      },
    withoutStatistics > 0 && {
      title: "Some files have no statistics",
      text: `A filter can skip ${counted(withoutStatistics, "file")} only by partition. Rewriting a file records its statistics.`,
    },
  ];
  return advice.filter((item) => item !== false);
}
