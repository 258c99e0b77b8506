/** Error codes of deletes, updates and merges. */
export const CHANGING_CODES = {
  MERGE_MULTIPLE_MATCHES: "Several source rows match one target row.",
} as const;
