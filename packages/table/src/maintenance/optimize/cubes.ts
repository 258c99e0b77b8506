import type { AddFile, FileTags } from "@delta-kernel/kernel";
import { groupBy, totalSize } from "../files.js";

/** Spark's name for clustering in cubes. We label ours as it does, so that each continues the other's work. */
export const CLUSTERING_PROVIDER = "liquid";

/** A cube of this many files' worth is finished: new rows start another, so that the cost of a run stays bounded. */
const FILES_PER_CUBE = 100;

/** The tags of the files that are sorted together as one cube. */
export function cubeTags(id: string, columns: readonly string[]): FileTags {
  return { ZCUBE_ID: id, ZCUBE_ZORDER_BY: JSON.stringify(columns) };
}

/** The sets of files to sort together: unclustered files and unfinished cubes or, if `full`, every file. */
export function planCubes(
  files: readonly AddFile[],
  columns: readonly string[],
  targetFileSize: number,
  full: boolean,
): AddFile[][] {
  const finishedSize = FILES_PER_CUBE * targetFileSize;
  const sortedBy = cubeTags("", columns).ZCUBE_ZORDER_BY;
  const unclustered = files.filter((file) => full || file.clusteringProvider === undefined);
  const own = files.filter(
    (file) => !full && file.clusteringProvider === CLUSTERING_PROVIDER && file.tags?.ZCUBE_ZORDER_BY === sortedBy,
  );
  const unfinished = groupBy(own, (file) => file.tags?.ZCUBE_ID ?? "").filter((cube) => totalSize(cube) < finishedSize);
  if (unclustered.length === 0 && unfinished.length < 2) return [];
  const cubes: AddFile[][] = [];
  let filled = Number.POSITIVE_INFINITY;
  for (const piece of [...unfinished, ...unclustered.map((file) => [file])]) {
    if (filled >= 1.5 * finishedSize) {
      cubes.push([]);
      filled = 0;
    }
    for (const file of piece) cubes[cubes.length - 1].push(file);
    filled += totalSize(piece);
  }
  return cubes;
}
