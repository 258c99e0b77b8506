/** Error codes of loading files and streams. */
export const INGEST_CODES = {
  MALFORMED_INPUT: "An input file cannot be parsed.",
} as const;
