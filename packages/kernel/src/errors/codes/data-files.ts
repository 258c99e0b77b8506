/** Error codes of Parquet files. */
export const DATA_FILES_CODES = {
  CORRUPT_DATA_FILE: "A Parquet file is truncated or garbled.",
  INCOMPATIBLE_FILE_TYPE: "A Parquet column has a type that cannot be read as the requested one.",
} as const;
