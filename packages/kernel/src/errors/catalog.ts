import { CHANGING_CODES } from "./codes/changing.js";
import { DATA_FILES_CODES } from "./codes/data-files.js";
import { EXPRESSIONS_CODES } from "./codes/expressions.js";
import { GENERAL_CODES } from "./codes/general.js";
import { INGEST_CODES } from "./codes/ingest.js";
import { MAINTENANCE_CODES } from "./codes/maintenance.js";
import { READING_CODES } from "./codes/reading.js";
import { SQL_CODES } from "./codes/sql.js";
import { STORAGE_CODES } from "./codes/storage.js";
import { TRANSACTIONS_CODES } from "./codes/transactions.js";
import { WRITING_CODES } from "./codes/writing.js";

const CODES = {
  ...GENERAL_CODES,
  ...STORAGE_CODES,
  ...READING_CODES,
  ...DATA_FILES_CODES,
  ...EXPRESSIONS_CODES,
  ...TRANSACTIONS_CODES,
  ...WRITING_CODES,
  ...CHANGING_CODES,
  ...MAINTENANCE_CODES,
  ...INGEST_CODES,
  ...SQL_CODES,
};

/** The stable name of a kind of failure. */
export type ErrorCode = keyof typeof CODES;

/** Every error code, with its meaning. */
export const ERROR_CODES: Readonly<Record<ErrorCode, string>> = CODES;
