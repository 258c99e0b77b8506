import type { Relation } from "@delta-kernel/engine-duckdb/internal";
import type { OperationOptions, Snapshot } from "@delta-kernel/kernel";
import type { AsOf } from "../parse/statements.js";

/** `table_changes`. The kernel works the changes out, and DuckDB is given them in columns. */
export async function changesRelation(
  snapshot: Snapshot,
  from: AsOf,
  to: AsOf | undefined,
  options: OperationOptions,
): Promise<Relation> {
  const start = "version" in from ? { from: from.version } : { fromTimestamp: from.timestamp };
  const end = to === undefined ? {} : "version" in to ? { to: to.version } : { toTimestamp: to.timestamp };
  const feed = await snapshot.changes({ ...start, ...end, ...options });
  return { schema: feed.schema, toSql: (scope, { limit }) => scope.load(feed.schema, feed, limit) };
}
