/** Error codes of SQL statements and the catalog. */
export const SQL_CODES = {
  UNSUPPORTED_STATEMENT: "A statement, or a format that it names, is not supported.",
  QUERY_FAILED: "DuckDB could not plan or run a query.",
  CACHE_TOO_SMALL: "A query needs more remote files at once than the local cache may hold.",
  TABLE_OR_VIEW_NOT_FOUND: "The catalog has no table or view of that name.",
  OBJECT_NOT_FOUND: "The catalog has no catalog, schema, credential, data source or file format of that name.",
  OBJECT_EXISTS: "The catalog already has an object of that name.",
  OBJECT_IN_USE: "An object cannot be dropped while it holds, or is needed by, others.",
  WRONG_OBJECT_TYPE: "The statement or call does not apply to this kind of table or view.",
  INVALID_CATALOG: "The catalog's files are damaged, or were written in a newer format.",
  SECRET_UNAVAILABLE: "A credential's secret is missing, or is not kept safely.",
  LOCATION_NOT_EMPTY: "New external data would be mixed with files that are already there.",
  PARTITION_NOT_FOUND: "A table has no partition with those values.",
} as const;
