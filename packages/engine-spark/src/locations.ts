import { DeltaError } from "@delta-kernel/kernel";
import { splitUrl } from "@delta-kernel/kernel/storage";

/** A URL as Hadoop, and so Spark, takes it: not percent-encoded, and with Hadoop's scheme for S3. */
export function hadoopPath(url: string): string {
  const { scheme, authority, path } = splitUrl(url);
  return `${scheme === "s3" ? "s3a" : scheme}://${authority}/${path}`;
}

/** Spark expands patterns in the paths of plain files, though not in those of Delta tables. */
export function withoutGlobs(path: string): string {
  return path.replace(/[\\*?[\]{}]/g, "\\$&");
}

/** A path that the cluster gave, from the root of the table that it calls `tablePath`. */
export function pathInTable(tablePath: string, path: string): string {
  const withinStore = (full: string) => full.replace(/^[a-z][\w+.-]*:(?:\/\/[^/]*)?/i, "");
  const root = withinStore(tablePath).replace(/\/*$/, "/");
  if (withinStore(path).startsWith(root)) return withinStore(path).slice(root.length);
  const problem = `Spark would delete ${path}, which is not in the table at ${tablePath}.`;
  throw new DeltaError("CLUSTER_FAILED", problem, "Have mapLocation give the table's path as Spark spells it.");
}
