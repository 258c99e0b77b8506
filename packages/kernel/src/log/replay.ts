import { DELETION_VECTOR_TYPE, structOf } from "../actions/schemas.js";
import { isDeltaError } from "../errors/delta-error.js";
import { fieldIndex } from "../schema/tools.js";
import { type StructType, types } from "../schema/types.js";
import { columnAt } from "../vectors/access.js";
import type { Selection } from "../vectors/vector.js";
import { checkFileActions } from "./check-actions.js";
import { type CheckpointRequest, firstColumns, readCheckpointFiles } from "./checkpoint-reader.js";
import { withoutAddField } from "./checkpoint-statistics.js";
import type { VersionChecksum } from "./checksum.js";
import { FileColumns } from "./file-columns.js";
import { findDetour } from "./find-segment.js";
import { type LogBatch, readJsonBatches } from "./json-batches.js";
import type { TableLog } from "./names.js";
import { SeenFiles } from "./seen-files.js";
import type { Checkpoint, LogSegment } from "./segment.js";
import { FileTotals } from "./totals.js";

const REMOVED_KEY = types.field("remove", structOf({ path: types.string, deletionVector: DELETION_VECTOR_TYPE }));

/** File actions, of which the selected ones are the newest for their files. */
export interface ReplayedBatch extends LogBatch {
  readonly selection: Selection;
}

/** What to replay. `schema` has `add`, and `remove` if tombstones are wanted, each with `path` and `deletionVector`. */
export type ReplayRequest = Omit<CheckpointRequest, "predicate">;

/**
 * The live files of a segment, newest first. Memory follows the commits since the checkpoint. If a file proves
 * damaged on the way, the replay goes on along a detour and gives no file twice.
 */
export async function* replayFiles(
  log: TableLog,
  start: LogSegment,
  request: ReplayRequest,
  checksum?: VersionChecksum,
): AsyncGenerator<ReplayedBatch> {
  const replay = new Replay(log, request);
  const totals = new FileTotals();
  for (let segment = start; ; ) {
    try {
      for await (const replayed of replay.run(segment)) {
        if (checksum) totals.add(replayed);
        yield replayed;
      }
      break;
    } catch (error) {
      const detour = await findDetour(log, segment, error);
      if (!detour && isDeltaError(error) && error.details.isOnlyDoubt) break;
      if (!detour) throw error;
      if (segment.checkpoint) await replay.noteDelivered(segment.checkpoint, error);
      segment = detour;
    }
  }
  if (checksum) totals.check(checksum, log.tableUrl, start.version);
}

class Replay {
  private readonly seen = new SeenFiles();
  /** How many rows of the current checkpoint have been passed on. */
  private checkpointRows = 0;

  constructor(
    private readonly log: TableLog,
    private readonly request: ReplayRequest,
  ) {}

  async *run({ changes, checkpoint }: LogSegment): AsyncGenerator<ReplayedBatch> {
    const { log, request } = this;
    for await (const rows of readJsonBatches(log, changes, commitSchema(request))) {
      const batch = firstColumns(rows.batch, request.schema.fields.length);
      yield { ...rows, batch, selection: this.selectFromCommits(rows) };
    }
    if (!checkpoint) return;
    for await (const rows of readCheckpointFiles(log, checkpoint, request)) {
      const selection = this.selectFromCheckpoint(rows);
      this.checkpointRows += rows.batch.length;
      yield { ...rows, selection };
    }
  }

  /** Reads again what a checkpoint gave before it failed, which was not remembered, so that a detour leaves it out. */
  async noteDelivered(checkpoint: Checkpoint, failure: unknown): Promise<void> {
    if (this.checkpointRows === 0) return;
    for await (const rows of readCheckpointFiles(this.log, checkpoint, this.request)) {
      const length = Math.min(rows.batch.length, this.checkpointRows);
      for (const files of checkedColumns(rows, true)) {
        for (let row = 0; row < length; row++) if (files.has(row)) this.seen.add(files, row);
      }
      this.checkpointRows -= length;
      if (this.checkpointRows === 0) return;
    }
    throw failure;
  }

  private selectFromCommits(rows: LogBatch): Selection {
    const [adds, removes] = checkedColumns(rows, false);
    const tombstone = fieldIndex(this.request.schema, "remove") >= 0 ? 1 : 0;
    const selection = new Uint8Array(rows.batch.length);
    for (let row = selection.length - 1; row >= 0; row--) {
      if (adds.has(row)) selection[row] = this.seen.add(adds, row) ? 1 : 0;
      else if (removes.has(row) && this.seen.add(removes, row)) selection[row] = tombstone;
    }
    return selection;
  }

  /** Nothing older follows a checkpoint, so its files need not be remembered. */
  private selectFromCheckpoint(rows: LogBatch): Selection {
    const { seen } = this;
    const isFirst = seen.isEmpty;
    const selection = new Uint8Array(rows.batch.length);
    for (const files of checkedColumns(rows, true)) {
      for (let row = 0; row < selection.length; row++) {
        if (files.has(row) && (isFirst || !seen.has(files, row))) selection[row] = 1;
      }
    }
    return selection;
  }
}

function commitSchema({ schema, prefer }: ReplayRequest): StructType {
  const { fields } = prefer ? withoutAddField(schema, "stats_parsed") : schema;
  return types.struct(fieldIndex(schema, "remove") >= 0 ? fields : [...fields, REMOVED_KEY]);
}

function checkedColumns(rows: LogBatch, isCheckpoint: boolean): FileColumns[] {
  const actions = (["add", "remove"] as const).filter((action) => columnAt(rows.batch, [action]));
  for (const action of actions) checkFileActions(rows, action, isCheckpoint);
  return actions.map((action) => new FileColumns(rows.batch, action));
}
