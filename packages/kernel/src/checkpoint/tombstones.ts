import type { RemoveFile } from "../actions/actions.js";
import { DELETION_VECTOR_TYPE, structOf } from "../actions/schemas.js";
import type { AbortOptions } from "../engine/file-system.js";
import { FileColumns, numberReader } from "../log/file-columns.js";
import { types } from "../schema/types.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { stringAt } from "../vectors/access.js";

const FILE = { path: types.string, deletionVector: DELETION_VECTOR_TYPE };
const ACTIONS = structOf({ add: structOf(FILE), remove: structOf({ ...FILE, deletionTimestamp: types.long }) });

/** A file that has been removed, and when. */
export type Tombstone = Pick<RemoveFile, "path" | "deletionVector" | "deletionTimestamp">;

/** The removed files that a version still remembers, in batches: what a vacuum must weigh beside the live ones. */
export async function* tombstones(snapshot: Snapshot, { signal }: AbortOptions = {}): AsyncGenerator<Tombstone[]> {
  for await (const { batch, selection } of snapshot.replay(ACTIONS, { signal })) {
    const removes = new FileColumns(batch, "remove");
    const deletedAt = numberReader(batch, ["remove", "deletionTimestamp"]);
    const found: Tombstone[] = [];
    for (let row = 0; row < selection.length; row++) {
      if (selection[row] === 0 || !removes.has(row)) continue;
      found.push({
        path: stringAt(removes.paths, row),
        deletionVector: removes.deletionVectorAt(row),
        deletionTimestamp: deletedAt(row),
      });
    }
    if (found.length > 0) yield found;
  }
}
