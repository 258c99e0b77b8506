/** Error codes of loading files and streams. */
export const INGEST_CODES = {
  MALFORMED_INPUT: "An input file, or a record in it, cannot be parsed or does not fit its column.",
  AMBIGUOUS_INPUT: "An input file can be read in two ways, and an option must say which.",
  INFERRED_TYPE_TOO_NARROW: "A value does not fit the schema that was inferred from the start of the input.",
  TOO_MANY_REJECTS: "More records were rejected than the limit allows.",
  INPUT_CHANGED: "A stream was restarted with other input than it had under the same application id.",
} as const;
