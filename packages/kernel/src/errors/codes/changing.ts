/** Error codes of deletes, updates and merges, and of clusters. */
export const CHANGING_CODES = {
  MERGE_MULTIPLE_MATCHES: "Several source rows match one target row.",
  INVALID_MERGE: "A merge has no clause, a clause that can never apply, or a condition that is not deterministic.",
  AMBIGUOUS_COLUMN: "A name could mean a column of the target or one of the source.",
  INVALID_ASSIGNMENT: "A column is assigned twice, or cannot be assigned.",
  SPILL_FAILED: "Rows beyond the memory budget could not be kept in a temporary file.",
  CLUSTER_UNAVAILABLE: "The cluster cannot be reached, or has lost the session.",
  CLUSTER_FAILED: "The cluster failed for a reason that has no code of its own.",
} as const;
