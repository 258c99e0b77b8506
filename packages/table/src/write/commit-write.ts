import { type JsonValue, messageOf } from "@delta-kernel/kernel";
import type { IsolationLevel, Transaction } from "@delta-kernel/kernel/transaction";
import type { CommitOptions, Outcome } from "../context.js";
import { tableHooks } from "../maintenance/hooks.js";
import type { WriteResult } from "./target.js";

/** What the history will say about a commit, and what the caller is told beside it. */
export interface CommitRecord {
  readonly operation: string;
  readonly parameters: Readonly<Record<string, JsonValue | undefined>>;
  readonly metrics?: Readonly<Record<string, number>>;
  readonly isolation?: IsolationLevel;
  readonly notices?: readonly string[];
}

/** Commits a write or an alteration, unless it changes nothing. */
export async function commitWrite(
  transaction: Transaction,
  { operation, parameters, metrics = {}, isolation, notices = [] }: CommitRecord,
  { userMetadata, signal, onProgress }: CommitOptions,
): Promise<Outcome<WriteResult>> {
  const settings = { isolation, userMetadata, signal, onProgress, skipIfEmpty: true, hooks: tableHooks() };
  const { snapshot, version, committed, hookFailures } = await transaction.commit({
    operation,
    parameters,
    metrics,
    ...settings,
  });
  const failures = hookFailures.map(
    ({ hook, error }) => `The commit stands, but its ${hook} failed: ${messageOf(error)}`,
  );
  return { snapshot, result: { version, committed, metrics, notices: [...notices, ...failures] } };
}
