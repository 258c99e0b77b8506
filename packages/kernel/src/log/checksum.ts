import type { Action, AppTransaction, DomainMetadata, Metadata, Protocol } from "../actions/actions.js";
import { copyIfPresent, type FieldReader, integer, list, object, text, time } from "../actions/fields.js";
import { parseAppTransaction, parseDomainMetadata, parseMetadata, parseProtocol } from "../actions/parse.js";
import { isDeltaError } from "../errors/delta-error.js";
import { isSwitchedOn } from "../features/switches.js";
import { parseJson } from "../json/parse.js";
import { stringifyJson } from "../json/stringify.js";
import type { JsonObject } from "../json/value.js";
import { layoutOf } from "../snapshot/layout.js";
import { decodeUtf8 } from "../text/utf8.js";
import { commitInfoOf, readCommitHead } from "./commits.js";
import { readLogBytes } from "./lines.js";
import type { LogFile, TableLog } from "./names.js";

/** What a version's `.crc` file records. */
export interface VersionChecksum {
  readonly txnId?: string;
  readonly tableSizeBytes: number;
  readonly numFiles: number;
  readonly protocol: Protocol;
  readonly metadata: Metadata;
  readonly inCommitTimestampOpt?: number;
  /** Every live transaction, if the writer knew them. */
  readonly setTransactions?: readonly AppTransaction[];
  /** Every live domain, if the writer knew them. */
  readonly domainMetadata?: readonly DomainMetadata[];
  readonly numDeletedRecordsOpt?: number;
  readonly numDeletionVectorsOpt?: number;
}

const MAX_CHECKSUM_BYTES = 16 * 2 ** 20;

function listOf<T>(parse: (json: JsonObject) => T): FieldReader<T[]> {
  return (value, name) => list(value, name).map((item) => parse(object(item, name)));
}

function parseChecksum(bytes: Uint8Array): VersionChecksum {
  const json = object(parseJson(decodeUtf8(bytes)), "the checksum");
  const checksum: { -readonly [K in keyof VersionChecksum]: VersionChecksum[K] } = {
    tableSizeBytes: integer(json.tableSizeBytes, "tableSizeBytes"),
    numFiles: integer(json.numFiles, "numFiles"),
    protocol: parseProtocol(object(json.protocol, "protocol")),
    metadata: parseMetadata(object(json.metadata, "metadata")),
  };
  copyIfPresent(checksum, json, "txnId", text);
  copyIfPresent(checksum, json, "inCommitTimestampOpt", time);
  copyIfPresent(checksum, json, "setTransactions", listOf(parseAppTransaction));
  copyIfPresent(checksum, json, "domainMetadata", listOf(parseDomainMetadata));
  copyIfPresent(checksum, json, "numDeletedRecordsOpt", integer);
  copyIfPresent(checksum, json, "numDeletionVectorsOpt", integer);
  return checksum;
}

/**
 * The content of a checksum file; `undefined` if it is garbled or inconsistent, lacks the protocol or metadata as old ones do, or was
 * written for another commit than the one that now holds its version.
 */
export async function readChecksum(
  log: TableLog,
  file: LogFile,
  commit?: LogFile,
): Promise<VersionChecksum | undefined> {
  if (file.size > MAX_CHECKSUM_BYTES) return undefined;
  try {
    const [bytes, head] = await Promise.all([readLogBytes(log, file), commit && readCommitHead(log, commit)]);
    const checksum = parseChecksum(bytes);
    return isSound(checksum, log.tableUrl) && (!head || describes(checksum, head)) ? checksum : undefined;
  } catch (error) {
    if (isDeltaError(error, "CORRUPT_LOG", "INVALID_JSON", "LIMIT_EXCEEDED")) return undefined;
    throw error;
  }
}

/** A definition that would be refused may be the checksum's own fault, so the log decides. */
function isSound(checksum: VersionChecksum, tableUrl: string): boolean {
  try {
    layoutOf(checksum, tableUrl);
  } catch (error) {
    if (isDeltaError(error)) return false;
    throw error;
  }
  // The protocol has a checksum hold an in-commit timestamp only if the table keeps them.
  return checksum.inCommitTimestampOpt === undefined || isSwitchedOn(checksum, "inCommitTimestamp");
}

function describes({ txnId, protocol, metadata }: VersionChecksum, head: readonly Action[]): boolean {
  if (txnId !== undefined && txnId !== commitInfoOf(head)?.txnId) return false;
  return head.every((action) => {
    if (action.kind === "protocol") return protocolKey(action) === protocolKey(protocol);
    return action.kind !== "metaData" || metadataKey(action) === metadataKey(metadata);
  });
}

function protocolKey({
  minReaderVersion,
  minWriterVersion,
  readerFeatures = [],
  writerFeatures = [],
}: Protocol): string {
  return stringifyJson([minReaderVersion, minWriterVersion, readerFeatures.toSorted(), writerFeatures.toSorted()]);
}

function metadataKey({ id, schemaString, partitionColumns, configuration }: Metadata): string {
  return stringifyJson([id, schemaString, partitionColumns, Object.entries(configuration).sort()]);
}
