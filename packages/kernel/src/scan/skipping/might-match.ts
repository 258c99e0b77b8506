import type { AddFile } from "../../actions/actions.js";
import { structOf } from "../../actions/schemas.js";
import type { Expression } from "../../expressions/expression.js";
import { bindPredicate } from "../../expressions/index.js";
import { types } from "../../schema/types.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import { batchOf } from "../../vectors/create.js";
import { FileFilter } from "./file-filter.js";

/** What it takes to tell whether a file might match. */
export type DescribedFile = Pick<AddFile, "path" | "partitionValues" | "stats">;

const { string } = types;
const DESCRIPTIONS = structOf({
  add: structOf({ path: string, partitionValues: types.map(string, string), stats: string }),
});

/** Applies a filter to files that are objects. */
export async function filterFiles(filter: FileFilter, files: readonly DescribedFile[]): Promise<boolean[]> {
  const rows = files.map(({ path, partitionValues, stats }) => [
    [path, Object.entries(partitionValues), stats ?? null],
  ]);
  const { afterStatistics } = await filter.apply(batchOf(DESCRIPTIONS, rows), new Uint8Array(files.length).fill(1));
  return Array.from(afterStatistics, (isKept) => isKept === 1);
}

/** For each file, whether its partition values and statistics leave open that a row of it matches `predicate`. */
export async function filesMightMatch(
  snapshot: Snapshot,
  predicate: Expression,
  files: readonly DescribedFile[],
): Promise<boolean[]> {
  const { engine, schema } = snapshot;
  const bound = bindPredicate(predicate, schema, { now: engine.environment.now() });
  return filterFiles(new FileFilter(engine, snapshot, bound), files);
}
