import { invalidProperty } from "./errors.js";
import {
  BOOLEAN,
  COLUMN_LIST,
  choice,
  type Format,
  INTERVAL,
  integer,
  PARQUET_VERSION,
  SIZE,
  TEXT,
} from "./formats.js";

const LONG = integer(0, Number.MAX_SAFE_INTEGER);

/** Properties that writers keep up to date, and users cannot set. */
export const MANAGED_PROPERTIES = {
  "delta.columnMapping.maxColumnId": LONG,
  "delta.inCommitTimestampEnablementTimestamp": LONG,
  "delta.inCommitTimestampEnablementVersion": LONG,
  "delta.requireCheckpointProtectionBeforeVersion": LONG,
  "delta.rowTracking.materializedRowCommitVersionColumnName": TEXT,
  "delta.rowTracking.materializedRowIdColumnName": TEXT,
} as const;

/** Every `delta.` property that we know. Some matter only to other writers, and are merely checked and stored. */
export const PROPERTIES = {
  ...MANAGED_PROPERTIES,
  "delta.appendOnly": BOOLEAN,
  "delta.autoOptimize": BOOLEAN,
  "delta.autoOptimize.autoCompact": choice("true", "false", "auto", "legacy"),
  "delta.autoOptimize.optimizeWrite": BOOLEAN,
  "delta.checkpoint.writeStatsAsJson": BOOLEAN,
  "delta.checkpoint.writeStatsAsStruct": BOOLEAN,
  "delta.checkpointInterval": integer(1),
  "delta.checkpointPolicy": choice("classic", "v2"),
  "delta.checkpointRetentionDuration": INTERVAL,
  "delta.columnMapping.mode": choice("none", "name", "id"),
  "delta.compatibility.symlinkFormatManifest.enabled": BOOLEAN,
  "delta.dataSkippingNumIndexedCols": integer(-1),
  "delta.dataSkippingStatsColumns": COLUMN_LIST,
  "delta.dataSkippingStringPrefixLength": integer(0),
  "delta.deletedFileRetentionDuration": INTERVAL,
  "delta.dropFeatureTruncateHistory.retentionDuration": INTERVAL,
  "delta.enableChangeDataFeed": BOOLEAN,
  "delta.enableDeletionVectors": BOOLEAN,
  "delta.enableExpiredLogCleanup": BOOLEAN,
  "delta.enableFullRetentionRollback": BOOLEAN,
  "delta.enableIcebergCompatV1": BOOLEAN,
  "delta.enableIcebergCompatV2": BOOLEAN,
  "delta.enableInCommitTimestamps": BOOLEAN,
  "delta.enableMaterializePartitionColumnsFeature": BOOLEAN,
  "delta.enableRowTracking": BOOLEAN,
  "delta.enableTypeWidening": BOOLEAN,
  "delta.enableVariantShredding": BOOLEAN,
  "delta.isolationLevel": choice("Serializable", "WriteSerializable", "SnapshotIsolation"),
  "delta.logRetentionDuration": INTERVAL,
  "delta.minReaderVersion": integer(1, 3),
  "delta.minWriterVersion": integer(1, 7),
  "delta.parquet.compression.codec": choice("none", "uncompressed", "snappy", "gzip", "zstd", "lz4", "lz4_raw"),
  "delta.parquet.format.version": PARQUET_VERSION,
  "delta.randomizeFilePrefixes": BOOLEAN,
  "delta.randomPrefixLength": integer(1, 32),
  "delta.rowTrackingSuspended": BOOLEAN,
  "delta.sampleRetentionDuration": INTERVAL,
  "delta.setTransactionRetentionDuration": INTERVAL,
  "delta.targetFileSize": SIZE,
  "delta.tuneFileSizesForRewrites": BOOLEAN,
  "delta.universalFormat.enabledFormats": TEXT,
  "delta.writePartitionColumnsToParquet": BOOLEAN,
} as const;

export type PropertyKey = keyof typeof PROPERTIES;
export type PropertyValue<K extends PropertyKey> = (typeof PROPERTIES)[K] extends Format<infer T> ? T : never;

/** A table's properties as the log holds them. */
export type Configuration = Readonly<Record<string, string>>;

/** CHECK constraints are the properties whose keys begin with this. */
export const CONSTRAINT_PREFIX = "delta.constraints.";

/** The value of a property, or `undefined` if it is not set. A malformed one is an error, never the default. */
export function readProperty<K extends PropertyKey>(
  configuration: Configuration,
  key: K,
): PropertyValue<K> | undefined {
  const text: string | undefined = configuration[key];
  if (text === undefined) return undefined;
  const format = PROPERTIES[key];
  const value = format.parse(text);
  if (value === undefined) throw invalidProperty(key, `is ${JSON.stringify(text)}`, `Set it to ${format.expected}.`);
  return value as PropertyValue<K>;
}
