import type { JsonValue } from "@delta-kernel/kernel";
import type { IsolationLevel, Transaction } from "@delta-kernel/kernel/transaction";
import type { CommitOptions, Outcome } from "../context.js";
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
  { userMetadata, signal }: CommitOptions,
): Promise<Outcome<WriteResult>> {
  const request = { operation, parameters, metrics, isolation, userMetadata, signal, skipIfEmpty: true };
  const { snapshot, version, committed } = await transaction.commit(request);
  return { snapshot, result: { version, committed, metrics, notices } };
}
