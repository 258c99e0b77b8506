/** Error codes of expressions. */
export const EXPRESSIONS_CODES = {
  SYNTAX_ERROR: "SQL text cannot be parsed.",
  COLUMN_NOT_FOUND: "A name matches no column or field.",
  TYPE_MISMATCH: "An operator or function does not accept these types.",
  UNSUPPORTED_FUNCTION: "An expression uses a function that cannot be evaluated.",
  UNSUPPORTED_COLLATION: "An expression compares or searches strings under a collation other than UTF8_BINARY.",
  CAST_FAILED: "A value is malformed for, or does not fit, the type it is cast to.",
  ARITHMETIC_OVERFLOW: "A result does not fit its type.",
  DIVIDE_BY_ZERO: "A number is divided by zero.",
  INVALID_FUNCTION_ARGUMENT: "A function is given a value for which it has no result.",
} as const;
