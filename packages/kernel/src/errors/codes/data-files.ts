/** Error codes of Parquet files. */
export const DATA_FILES_CODES = {
  CORRUPT_DATA_FILE: "A Parquet file is truncated or garbled.",
  INCOMPATIBLE_FILE_TYPE: "A Parquet column has a type that cannot be read as the requested one.",
  UNSUPPORTED_DATA_FILE: "A Parquet file uses a part of the format that cannot be read, such as encryption or LZO.",
  MISSING_FIELD_IDS: "A table maps its columns by id, but one of its Parquet files has no field ids.",
  LEGACY_CALENDAR: "A Parquet file holds early timestamps in Spark's legacy calendar that cannot be converted.",
  PARQUET_CODEC_FAILED: "The Parquet codec could not be loaded, ran out of memory or lost its worker.",
} as const;
