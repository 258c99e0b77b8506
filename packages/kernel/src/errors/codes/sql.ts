/** Error codes of SQL statements and the catalog. */
export const SQL_CODES = {
  UNSUPPORTED_STATEMENT: "A statement, or a format that it names, is not supported.",
} as const;
