/** Error codes of misuse of any call. */
export const GENERAL_CODES = {
  INVALID_ARGUMENT: "An argument or option has a value that the call does not accept.",
  LIMIT_EXCEEDED: "Input is larger or more deeply nested than a stated limit.",
  UNSUPPORTED_OPERATION: "The operation is not available for this table, store or engine.",
  MISSING_PACKAGE: "An optional package that the call needs is not installed.",
  INVALID_JSON: "Text is not JSON, or does not have the expected shape.",
  TABLE_DAMAGED: "Verifying a table found problems.",
} as const;
