import type { Action, AppTransaction, DomainMetadata } from "../actions/actions.js";
import { actionFields } from "../actions/serialize.js";
import type { AbortOptions } from "../engine/file-system.js";
import { isDeltaError } from "../errors/delta-error.js";
import { stringifyJson } from "../json/stringify.js";
import type { JsonValue } from "../json/value.js";
import type { VersionChecksum } from "../log/checksum.js";
import { readCommitInfo } from "../log/commits.js";
import { checksumUrl } from "../log/names.js";
import { tableProperties } from "../properties/table-properties.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { TableSummary } from "../snapshot/summary.js";
import { encodeUtf8 } from "../text/utf8.js";
import { checkWriterProtocol } from "../transaction/protocol/writable.js";

/** Longer lists are left out, so that the file, which every commit writes, stays small. */
const MAX_LISTED = 100;

/** What a checksum is made from, beside the snapshot's metadata and protocol. */
export interface ChecksumFacts extends TableSummary {
  readonly txnId: string | undefined;
  readonly inCommitTimestamp: number | undefined;
  /** `undefined` where they are not known. */
  readonly transactions: readonly AppTransaction[] | undefined;
  readonly domains: readonly DomainMetadata[] | undefined;
}

/** Writes the `.crc` file of a version, replaying the log for it, unless it has one. Resolves to whether it did. */
export async function writeChecksum(snapshot: Snapshot, options: AbortOptions = {}): Promise<boolean> {
  checkWriterProtocol(snapshot.protocol);
  if ((await snapshot.checksum()) || snapshot.segment.last.kind !== "commit") return false;
  return storeChecksum(snapshot, await measureChecksum(snapshot, await snapshot.summary(options), options), options);
}

/** The checksum of a version whose files have been counted. */
export async function measureChecksum(
  snapshot: Snapshot,
  summary: TableSummary,
  options: AbortOptions,
): Promise<VersionChecksum> {
  const { txnId } = await readCommitInfo(snapshot.log(options), snapshot.segment.last);
  const stamped = tableProperties(snapshot.metadata, snapshot.protocol).inCommitTimestamps;
  return checksumOf(snapshot, {
    ...summary,
    txnId: typeof txnId === "string" ? txnId : undefined,
    inCommitTimestamp: stamped ? await snapshot.timestamp(options) : undefined,
    transactions: await snapshot.appTransactions(options),
    domains: await snapshot.domains(options),
  });
}

export function checksumOf(
  { metadata, protocol }: Pick<Snapshot, "metadata" | "protocol">,
  facts: ChecksumFacts,
): VersionChecksum {
  const listed = <T>(items: readonly T[] | undefined): readonly T[] | undefined =>
    items && items.length <= MAX_LISTED ? items : undefined;
  // Which transactions are live then depends on the reader's clock, so Spark's verification could not agree.
  const expiring = metadata.configuration["delta.setTransactionRetentionDuration"] !== undefined;
  return {
    txnId: facts.txnId,
    tableSizeBytes: facts.sizeInBytes,
    numFiles: facts.numFiles,
    inCommitTimestampOpt: facts.inCommitTimestamp,
    setTransactions: expiring ? undefined : listed(facts.transactions),
    domainMetadata: listed(facts.domains),
    metadata,
    protocol,
  };
}

/** Resolves to `false` if the version has a checksum file already, which is never overwritten. */
export async function storeChecksum(
  snapshot: Snapshot,
  checksum: VersionChecksum,
  options: AbortOptions,
): Promise<boolean> {
  const fields = (actions: readonly Action[] | undefined): object[] | undefined => actions?.map(actionFields);
  const json = {
    ...checksum,
    numMetadata: 1,
    numProtocol: 1,
    setTransactions: fields(checksum.setTransactions),
    domainMetadata: fields(checksum.domainMetadata),
    metadata: actionFields(checksum.metadata),
    protocol: actionFields(checksum.protocol),
  };
  const bytes = encodeUtf8(`${stringifyJson(json as unknown as JsonValue)}\n`);
  try {
    await snapshot.engine.fileSystem.create(checksumUrl(snapshot.url, snapshot.version), bytes, {
      signal: options.signal,
    });
    return true;
  } catch (error) {
    if (isDeltaError(error, "FILE_EXISTS")) return false;
    throw error;
  }
}
