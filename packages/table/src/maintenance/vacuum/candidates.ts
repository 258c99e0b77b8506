import { type OperationOptions, partitionDirectory, physicalPath, type Snapshot } from "@delta-kernel/kernel";
import type { NeededFiles } from "./needed-files.js";

/** What the local store leaves of a write whose process was killed. */
const ABANDONED_WRITE = /^\.[0-9a-f-]{36}\.partial$/;

/** A file that nothing needs. */
export interface Candidate {
  readonly url: string;
  /** From the table's root, decoded. */
  readonly path: string;
  readonly size: number;
}

/** Lists the table, for the files that are the table's own, older than `cutoff`, and not needed. */
export async function findCandidates(
  snapshot: Snapshot,
  needed: NeededFiles,
  cutoff: number,
  { signal, onProgress }: OperationOptions,
): Promise<{ candidates: Candidate[]; numDirectories: number }> {
  const isHidden = hiddenTest(snapshot);
  const unclaimed: Candidate[] = [];
  const directories = new Set([""]);
  const otherTables = new Set<string>();
  let files = 0;
  for await (const { url, size, modificationTime } of snapshot.engine.fileSystem.listRecursive(snapshot.url, {
    signal,
  })) {
    if (++files % 1000 === 0) onProgress?.({ phase: "listing", files });
    if (!url.startsWith(snapshot.url)) continue;
    const path = needed.pathOf(url);
    const nestedLog = path.indexOf("/_delta_log/");
    if (nestedLog >= 0) otherTables.add(path.slice(0, nestedLog + 1));
    if (needed.claim(path) === false && !isHidden(path) && Math.floor(modificationTime) <= cutoff)
      unclaimed.push({ url, path, size });
    if (!isHidden(path)) directories.add(path.slice(0, path.lastIndexOf("/") + 1));
  }
  const mightBeNeeded = needed.mightMean();
  const foreign = [...otherTables];
  const candidates = unclaimed.filter(
    ({ path }) => !mightBeNeeded(path) && !foreign.some((root) => path.startsWith(root)),
  );
  return { candidates: candidates.sort((a, b) => (a.path < b.path ? -1 : 1)), numDirectories: directories.size };
}

/** Names that begin with `_` or `.` belong to the log or to other tools, and `metadata` to Iceberg. */
function hiddenTest({ schema, partitionColumns, columnMapping }: Snapshot): (path: string) => boolean {
  const names = partitionColumns.flatMap((name) => [name, physicalPath(schema, [name], columnMapping)[0]]);
  const partitionPrefixes = names.map((name) => partitionDirectory([[name, "0"]]).slice(0, -2));
  const isHiddenFolder = (name: string): boolean =>
    name === "metadata" ||
    (/^[_.]/.test(name) && name !== "_change_data" && !partitionPrefixes.some((prefix) => name.startsWith(prefix)));
  return (path) => {
    const folders = path.split("/");
    const name = folders.pop() ?? "";
    if (ABANDONED_WRITE.test(name)) return folders[0] !== "_delta_log" && folders.some(isHiddenFolder);
    return name === "" || /^[_.]/.test(name) || folders.some(isHiddenFolder);
  };
}
