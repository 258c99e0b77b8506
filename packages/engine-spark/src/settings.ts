import type { ClusterChange } from "@delta-kernel/table";

const DELTA = "spark.databricks.delta";

/** Where Delta notes the last version that a session committed. */
export const LAST_COMMIT = `${DELTA}.lastCommitVersionInSession`;

/** Whatever the cluster's defaults, our SQL must be read as it was written, and mean what it means to the kernel. */
export const FIXED_SETTINGS: Readonly<Record<string, string>> = {
  "spark.sql.ansi.enabled": "true",
  "spark.sql.storeAssignmentPolicy": "ANSI",
  "spark.sql.session.timeZone": "UTC",
  "spark.sql.timestampType": "TIMESTAMP_LTZ",
  "spark.sql.caseSensitive": "false",
  "spark.sql.variable.substitute": "false",
  "spark.sql.parser.escapedStringLiterals": "false",
  "spark.sql.parser.quotedRegexColumnNames": "false",
  "spark.sql.ansi.enforceReservedKeywords": "false",
  "spark.sql.files.ignoreMissingFiles": "false",
  "spark.sql.files.ignoreCorruptFiles": "false",
  "spark.sql.sources.partitionOverwriteMode": "static",
  "spark.sql.parquet.datetimeRebaseModeInRead": "CORRECTED",
  "spark.sql.parquet.datetimeRebaseModeInWrite": "CORRECTED",
  "spark.sql.parquet.int96RebaseModeInRead": "CORRECTED",
  "spark.sql.parquet.int96RebaseModeInWrite": "CORRECTED",
  [`${DELTA}.schema.autoMerge.enabled`]: "false",
  [`${DELTA}.timeTravel.resolveOnIdentifier.enabled`]: "false",
  [`${DELTA}.vacuum.enforceTimeTravelWithinDeletedFileRetentionDuration`]: "false",
  // The kernel has made this check, and knows whether the caller lifted it.
  [`${DELTA}.retentionDurationCheck.enabled`]: "false",
};

/** The settings that carry a change's options. */
export function settingsOf(change: ClusterChange): Record<string, string> {
  const { operation, txn, userMetadata, compression, maxRowsPerFile, targetFileSize } = change;
  const settings = {
    [`${DELTA}.write.txnAppId`]: txn?.appId,
    [`${DELTA}.write.txnVersion`]: txn?.version,
    [`${DELTA}.commitInfo.userMetadata`]: userMetadata,
    [`${DELTA}.optimize.maxFileSize`]: targetFileSize,
    [`${DELTA}.optimize.minFileSize`]: targetFileSize,
    [`${DELTA}.vacuum.logging.enabled`]: operation.kind === "vacuum" ? operation.recordInHistory : undefined,
    "spark.sql.parquet.compression.codec": compression,
    "spark.sql.files.maxRecordsPerFile": maxRowsPerFile,
  };
  return Object.fromEntries(
    Object.entries(settings).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])),
  );
}
