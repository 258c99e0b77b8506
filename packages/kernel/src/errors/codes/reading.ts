/** Error codes of reading a table. */
export const READING_CODES = {
  TABLE_NOT_FOUND: "There is no Delta table at the location.",
  INVALID_SCHEMA: "A schema is malformed or breaks a rule of the protocol.",
  UNSUPPORTED_TYPE: "A column has a type that cannot be read or written.",
  UNSUPPORTED_READER_FEATURE: "The table needs a reader feature or version that is not supported.",
  VERSION_NOT_FOUND: "The requested version is not in the log.",
  CORRUPT_LOG: "A commit or checkpoint is damaged or missing, and nothing can stand in for it.",
} as const;
