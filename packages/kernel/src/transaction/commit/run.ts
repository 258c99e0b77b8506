import type { Environment } from "../../engine/engine.js";
import { tableProperties } from "../../properties/table-properties.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import { tooManyConflicts } from "../errors.js";
import { afterCommit } from "./after-commit.js";
import { prepareAttempt } from "./attempt.js";
import { logCommitter } from "./committer.js";
import { createdFirst, type LogTail } from "./log-tail.js";
import type { CommitResult } from "./options.js";
import { isolationOf, type PendingCommit } from "./pending.js";
import { checkRebase } from "./rebase.js";

const DEFAULT_ATTEMPTS = 200;
const MAX_BACK_OFF = 500;

/** Tries one version after another until the commit lands or conflicts. */
export async function runCommit(pending: PendingCommit, tail: LogTail): Promise<CommitResult> {
  const { engine, tableUrl, options, snapshot: read, state } = pending;
  const { signal, committer = logCommitter, maxAttempts = DEFAULT_ATTEMPTS } = options;
  const isolation = isolationOf(pending, tableProperties(state.metadata, state.protocol).isolationLevel);
  let checked = read;
  let latest: Snapshot | undefined = await tail.latest(signal);
  for (let attempts = 1; ; attempts++) {
    if (read && checked && latest) await checkRebase(pending, isolation, { read, checked, latest });
    checked = latest;
    const attempt = await prepareAttempt(pending, latest, isolation);
    const { version, content } = attempt;
    signal?.throwIfAborted();
    const file = await committer.commit({ engine, tableUrl, version, transactionId: pending.id, content });
    if (file !== "taken")
      return { version, committed: true, attempts, ...(await afterCommit(pending, latest, attempt, file)) };
    if (!latest) throw createdFirst();
    if (attempts >= maxAttempts) throw tooManyConflicts(attempts, version);
    await backOff(engine.environment, attempts, signal);
    latest = await latest.refresh({ signal });
  }
}

/** A random wait, whose limit doubles, so that writers who collided do not collide again. */
function backOff(environment: Environment, attempts: number, signal: AbortSignal | undefined): Promise<void> {
  return environment.sleep(environment.random() * Math.min(MAX_BACK_OFF, 2 * 2 ** attempts), signal);
}
