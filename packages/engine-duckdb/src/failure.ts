import {
  type AbortOptions,
  DeltaError,
  ERROR_CODES,
  type ErrorCode,
  isDeltaError,
  messageOf,
} from "@delta-kernel/kernel";
import type { DuckDBConnection } from "@duckdb/node-api";
import { quoteText } from "./sql-text.js";

const RAISED = /delta-kernel raised (\{.*\})/;
const KINDS: readonly (readonly [RegExp, ErrorCode, string])[] = [
  [/^Parser Error/, "SYNTAX_ERROR", "Correct the query."],
  [/^Binder Error: (Referenced column|.* does not have a column named)/, "COLUMN_NOT_FOUND", "Check the name."],
  [/^Catalog Error: Table with name/, "TABLE_OR_VIEW_NOT_FOUND", "Check the name."],
  [/^Catalog Error: .*Function with name/, "UNSUPPORTED_FUNCTION", "Queries use DuckDB's functions."],
  [/^Conversion Error/, "CAST_FAILED", "Correct the value, or use TRY_CAST to get null for it."],
  [/^Out of Range Error: Overflow/, "ARITHMETIC_OVERFLOW", "Cast to a wider type first."],
  [
    /^IO Error: No files found|No such file or directory/,
    "FILE_NOT_FOUND",
    "Check the path; a table's old files may have been vacuumed.",
  ],
  [
    /No magic bytes|too small to be a Parquet|Footer length error|TProtocolException|Failed to read file/,
    "CORRUPT_DATA_FILE",
    "Restore the file from a backup.",
  ],
  [/^Out of Memory Error/, "LIMIT_EXCEEDED", "Raise DuckDB's memory_limit, or lower its threads."],
];

/** SQL that fails with this error when a row reaches it. */
export function raise(code: ErrorCode, problem: string, remedy: string): string {
  return `error(${quoteText(`delta-kernel raised ${JSON.stringify({ code, problem, remedy })}`)})`;
}

/** Gives a failure of DuckDB a code. */
export function toDeltaError(error: unknown): DeltaError {
  if (isDeltaError(error)) return error;
  // DuckDB quotes the failing line, which is our rewriting of the query and not what the user typed.
  const message = messageOf(error)
    .replace(/^Failed to \w+ statements?: /, "")
    .replace(/\s*\nLINE \d+:.*$/s, "");
  const raised = parseRaised(message);
  if (raised !== undefined) return raised;
  const [, code, remedy] = KINDS.find(([pattern]) => pattern.test(message)) ?? [];
  const problem = message.trim().replace(/[^.?!]$/, "$&.");
  return new DeltaError(code ?? "QUERY_FAILED", problem, remedy ?? "Correct the query or its data.");
}

function parseRaised(message: string): DeltaError | undefined {
  try {
    const { code, problem, remedy } = JSON.parse(RAISED.exec(message)?.[1] ?? "{}");
    return Object.hasOwn(ERROR_CODES, code) ? new DeltaError(code, problem, remedy) : undefined;
  } catch {
    return undefined;
  }
}

/** Runs `work` on a connection, interrupting it when the signal aborts, and gives its failure a code. */
export async function guarded<T>(
  connection: DuckDBConnection,
  { signal }: AbortOptions,
  work: () => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  let timer: NodeJS.Timeout | undefined;
  // DuckDB forgets an interrupt that comes before a statement has begun, so it is repeated.
  const interrupt = (): void => {
    timer = setInterval(() => connection.interrupt(), 10);
  };
  signal?.addEventListener("abort", interrupt, { once: true });
  try {
    return await work();
  } catch (error) {
    signal?.throwIfAborted();
    throw toDeltaError(error);
  } finally {
    signal?.removeEventListener("abort", interrupt);
    clearInterval(timer);
  }
}
