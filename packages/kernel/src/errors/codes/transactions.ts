/** Error codes of transactions. */
export const TRANSACTIONS_CODES = {
  UNSUPPORTED_WRITER_FEATURE: "The table needs a writer feature or version that is not supported.",
  COMMIT_OUTCOME_UNKNOWN: "A commit may or may not have been stored.",
} as const;
