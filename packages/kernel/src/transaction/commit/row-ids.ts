import type { DomainMetadata } from "../../actions/actions.js";
import { numRecordsOf } from "../../actions/num-records.js";
import { DELETION_VECTOR_TYPE, structOf } from "../../actions/schemas.js";
import { DeltaError } from "../../errors/delta-error.js";
import { numberReader, textReader } from "../../log/file-columns.js";
import { canonicalPath } from "../../paths/log-paths.js";
import { tableProperties } from "../../properties/table-properties.js";
import { types } from "../../schema/types.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import { invalidCommit } from "../errors.js";
import type { FileAction } from "./options.js";
import type { PendingCommit } from "./pending.js";

export const ROW_TRACKING_DOMAIN = "delta.rowTracking";

const ROW_ID_ACTIONS = structOf({
  add: structOf({ path: types.string, deletionVector: DELETION_VECTOR_TYPE, baseRowId: types.long }),
});

/** The highest row id that the table has given out, or -1. */
export async function rowIdHighWaterMark(snapshot: Snapshot | undefined): Promise<number> {
  const configuration = await snapshot?.domainMetadata(ROW_TRACKING_DOMAIN);
  if (configuration === undefined) return -1;
  const mark = Number(/"rowIdHighWaterMark"\s*:\s*(-?\d+)/.exec(configuration)?.[1]);
  if (Number.isSafeInteger(mark)) return mark;
  throw new DeltaError(
    "CORRUPT_LOG",
    `The table's highest row id cannot be read from ${configuration}.`,
    "Repair the delta.rowTracking domain with the engine that wrote it.",
  );
}

/** The action that records a new highest row id. */
export function rowTrackingDomain(mark: number): DomainMetadata {
  const configuration = JSON.stringify({ rowIdHighWaterMark: mark, domainName: ROW_TRACKING_DOMAIN });
  return { kind: "domainMetadata", domain: ROW_TRACKING_DOMAIN, configuration, removed: false };
}

/** A function that numbers the rows of the adds it is given, from `firstRowId`. Files that have ids keep them. */
export function rowIdAssigner(firstRowId: number, version: number): (action: FileAction) => FileAction {
  let next = firstRowId;
  return (action) => {
    if (action.kind !== "add") return action;
    const baseRowId = action.baseRowId ?? next;
    if (action.baseRowId == null) next += numRecordsOf(action) ?? 0;
    return { ...action, baseRowId, defaultRowCommitVersion: action.defaultRowCommitVersion ?? version };
  };
}

/** Whether the commit enables row tracking on an existing table, and so promises that every row has an id. */
export function enablesRowTracking({ snapshot, state, changesMetadata }: PendingCommit): boolean {
  if (!snapshot || !changesMetadata || tableProperties(snapshot.metadata, snapshot.protocol).rowTracking) return false;
  return tableProperties(state.metadata, state.protocol).rowTracking;
}

/** Refuses to enable row tracking while a file that the commit leaves alone has no row ids. */
export async function checkBackfilled({ summary, options }: PendingCommit, snapshot: Snapshot): Promise<void> {
  for await (const { batch, selection } of snapshot.replay(ROW_ID_ACTIONS, options)) {
    const pathAt = textReader(batch, ["add", "path"]);
    const baseRowIdAt = numberReader(batch, ["add", "baseRowId"]);
    for (let row = 0; row < selection.length; row++) {
      if (selection[row] === 0 || baseRowIdAt(row) !== undefined) continue;
      const path = canonicalPath(pathAt(row) ?? "");
      if (summary.added.has(path) || summary.removed.has(path)) continue;
      throw invalidCommit(
        `Row tracking cannot be enabled, because the file ${path} has no row ids.`,
        "Add the rowTracking feature and add every file again first, as altering the table does.",
      );
    }
  }
}
