/** Error codes of table maintenance. */
export const MAINTENANCE_CODES = {
  RETENTION_TOO_SHORT: "A vacuum was asked to keep less than the table's retention.",
} as const;
