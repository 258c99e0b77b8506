/** Error codes of table maintenance. */
export const MAINTENANCE_CODES = {
  RETENTION_TOO_SHORT: "A vacuum was asked to keep less than the table's retention.",
  RESTORE_FILES_MISSING: "A version cannot be restored, because files that it needs have been deleted.",
  CANNOT_CONVERT: "A directory does not hold Parquet files of one schema and one partitioning.",
} as const;
