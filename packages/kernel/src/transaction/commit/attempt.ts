import type { Action, CommitInfo, Metadata } from "../../actions/actions.js";
import { encodeActions } from "../../actions/serialize.js";
import type { FileContent } from "../../engine/file-system.js";
import { stringifyJson } from "../../json/stringify.js";
import type { JsonObject, JsonValue } from "../../json/value.js";
import { type IsolationLevel, tableProperties } from "../../properties/table-properties.js";
import { mapFields } from "../../schema/tools.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import { invalidCommit } from "../errors.js";
import type { TableState } from "../metadata/definition.js";
import { assignsRowIds } from "../protocol/writable.js";
import type { FileAction } from "./options.js";
import { isBlindAppend, type PendingCommit } from "./pending.js";
import { rowIdAssigner, rowIdHighWaterMark, rowTrackingDomain } from "./row-ids.js";

const ENGINE_INFO = "delta-kernel-ts";
const ENABLEMENT_VERSION = "delta.inCommitTimestampEnablementVersion";
const ENABLEMENT_TIMESTAMP = "delta.inCommitTimestampEnablementTimestamp";
/** Spark's tag on a commit that changes metadata only by raising identity high-water marks. */
export const IDENTITY_ONLY_TAG = "delta.identity.schemaUpdate";

/** A commit as it would be at one version. Timestamps and row ids depend on what precedes it. */
export interface Attempt {
  readonly version: number;
  readonly inCommitTimestamp: number | undefined;
  /** Every action but those on files. */
  readonly header: readonly Action[];
  content(): FileContent;
}

/** Works out the commit that would follow `base`. */
export async function prepareAttempt(
  pending: PendingCommit,
  base: Snapshot | undefined,
  isolation: IsolationLevel,
): Promise<Attempt> {
  const { state, summary } = pending;
  const version = (base?.version ?? -1) + 1;
  const protocol = pending.changesProtocol || !base ? state.protocol : base.protocol;
  const properties = tableProperties(state.metadata, protocol);
  const numbersRows = summary.added.size > 0 && assignsRowIds(protocol, state.metadata);
  const [previousTime, previousMark] = await Promise.all([
    properties.inCommitTimestamps ? base?.timestamp() : undefined,
    numbersRows ? rowIdHighWaterMark(base) : -1,
  ]);
  const now = Math.floor(pending.engine.environment.now());
  const inCommitTimestamp = properties.inCommitTimestamps
    ? Math.max(now, Math.floor(previousTime ?? 0) + 1)
    : undefined;
  const firstRowId = Math.max(previousMark, summary.highestRowId) + 1;
  const mark = firstRowId + summary.rowsWithoutIds - 1;
  const header = [
    commitInfo(pending, { now, inCommitTimestamp, isolation, rowTracking: properties.rowTracking }),
    ...(pending.changesMetadata ? [withEnablement(state.metadata, base, version, inCommitTimestamp)] : []),
    ...(pending.changesProtocol ? [state.protocol] : []),
    ...pending.appVersions.map((action) => ({ ...action, lastUpdated: now })),
    ...pending.domains,
    ...(mark > previousMark ? [rowTrackingDomain(mark)] : []),
  ];
  const content = (): FileContent =>
    contentOf(pending, header, numbersRows ? rowIdAssigner(firstRowId, version) : (action) => action, now);
  return { version, inCommitTimestamp, header, content };
}

function contentOf(
  pending: PendingCommit,
  header: readonly Action[],
  number: (action: FileAction) => FileAction,
  now: number,
): FileContent {
  const { files, summary, options } = pending;
  // Vacuum takes a tombstone without a time for an expired one.
  const complete = (action: FileAction): FileAction =>
    action.kind === "remove" && action.deletionTimestamp == null
      ? { ...action, deletionTimestamp: now }
      : number(action);
  if (files.small) return encodeActions([...header, ...files.small.map(complete)]);
  return (async function* () {
    yield encodeActions(header);
    let count = 0;
    for await (const actions of files.batches()) {
      options.signal?.throwIfAborted();
      count += actions.length;
      options.onProgress?.({ phase: "committing", files: count, totalFiles: summary.count });
      yield encodeActions(actions.map(complete));
    }
    if (count !== summary.count) {
      const problem = `A stream of actions gave ${summary.count} of them at first, and ${count} later.`;
      throw invalidCommit(problem, "Nothing was committed. Stage a source that gives the same actions at every call.");
    }
  })();
}

interface Circumstances {
  readonly now: number;
  readonly inCommitTimestamp: number | undefined;
  readonly isolation: IsolationLevel;
  readonly rowTracking: boolean;
}

function commitInfo(
  pending: PendingCommit,
  { now, inCommitTimestamp, isolation, rowTracking }: Circumstances,
): CommitInfo {
  const { options, snapshot } = pending;
  const tags = {
    ...(rowTracking && { "delta.rowTracking.preserved": "true" }),
    ...(snapshot &&
      pending.changesMetadata &&
      raisesOnlyIdentityMarks(snapshot, pending.state) && { [IDENTITY_ONLY_TAG]: "true" }),
    ...options.tags,
  };
  const fields: JsonObject = {
    ...(inCommitTimestamp !== undefined && { inCommitTimestamp }),
    timestamp: inCommitTimestamp ?? now,
    txnId: pending.id,
    operation: options.operation,
    operationParameters: asStrings(options.parameters ?? {}),
    ...(snapshot && { readVersion: snapshot.version }),
    isolationLevel: isolation,
    isBlindAppend: isBlindAppend(pending),
    operationMetrics: asStrings(options.metrics ?? {}),
    ...(options.userMetadata !== undefined && { userMetadata: options.userMetadata }),
    ...(Object.keys(tags).length > 0 && { tags: asStrings(tags) }),
    engineInfo: options.engineInfo ?? ENGINE_INFO,
  };
  return { kind: "commitInfo", fields };
}

function asStrings(values: Readonly<Record<string, JsonValue | undefined>>): JsonObject {
  return Object.fromEntries(
    Object.entries(values).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, typeof value === "string" ? value : stringifyJson(value)]],
    ),
  );
}

function raisesOnlyIdentityMarks(before: TableState, after: TableState): boolean {
  const print = ({ metadata, schema }: TableState): string => {
    const unmarked = mapFields(schema, (field) => {
      const { "delta.identity.highWaterMark": _, ...kept } = field.metadata;
      return { ...field, metadata: kept };
    });
    return stringifyJson({ ...metadata, schemaString: unmarked } as unknown as JsonValue);
  };
  return before.metadata.schemaString !== after.metadata.schemaString && print(before) === print(after);
}

/** Records since when the table's commits have held their timestamps, unless they always have. */
function withEnablement(
  metadata: Metadata,
  base: Snapshot | undefined,
  version: number,
  timestamp: number | undefined,
): Metadata {
  const {
    [ENABLEMENT_VERSION]: _version,
    [ENABLEMENT_TIMESTAMP]: _timestamp,
    ...configuration
  } = metadata.configuration;
  if (timestamp === undefined || !base) return { ...metadata, configuration };
  const since = tableProperties(base.metadata, base.protocol).inCommitTimestamps
    ? Object.entries(base.metadata.configuration).filter(
        ([key]) => key === ENABLEMENT_VERSION || key === ENABLEMENT_TIMESTAMP,
      )
    : [
        [ENABLEMENT_VERSION, String(version)],
        [ENABLEMENT_TIMESTAMP, String(timestamp)],
      ];
  return { ...metadata, configuration: { ...configuration, ...Object.fromEntries(since) } };
}
