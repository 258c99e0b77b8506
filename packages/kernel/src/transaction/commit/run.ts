import type { Environment } from "../../engine/engine.js";
import type { FileInfo } from "../../engine/file-system.js";
import { tableProperties } from "../../properties/table-properties.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import { tooManyConflicts } from "../errors.js";
import { afterCommit } from "./after-commit.js";
import { type Attempt, prepareAttempt } from "./attempt.js";
import { logCommitter } from "./committer.js";
import { createdFirst, type LogTail } from "./log-tail.js";
import type { CommitResult } from "./options.js";
import { isolationOf, type PendingCommit } from "./pending.js";
import { checkRebase } from "./rebase.js";
import { RetryQueue } from "./retry-queue.js";

const DEFAULT_ATTEMPTS = 200;
const MAX_BACK_OFF = 500;

/** An attempt to follow `base`, and what came of it. */
interface Tried {
  readonly base: Snapshot | undefined;
  readonly attempt: Attempt;
  readonly file: FileInfo | "taken";
}

/** Tries one version after another until the commit lands or conflicts. */
export async function runCommit(pending: PendingCommit, tail: LogTail): Promise<CommitResult> {
  const { signal, maxAttempts = DEFAULT_ATTEMPTS } = pending.options;
  let tried = await tryAfter(pending, pending.snapshot, await tail.latest(signal));
  for (let attempts = 1; ; attempts++) {
    const { base, attempt, file } = tried;
    const { version } = attempt;
    if (file !== "taken")
      return { version, committed: true, attempts, ...(await afterCommit(pending, base, attempt, file)) };
    if (!base) throw createdFirst();
    if (attempts >= maxAttempts) throw tooManyConflicts(attempts, version);
    await backOff(pending.engine.environment, attempts, signal);
    tried = await RetryQueue.run(base, signal, (latest) => tryAfter(pending, base, latest));
  }
}

/** Checks the commits from `checked` up to `latest`, and tries the version after them. */
async function tryAfter(
  pending: PendingCommit,
  checked: Snapshot | undefined,
  latest: Snapshot | undefined,
): Promise<Tried> {
  const { engine, tableUrl, options, snapshot: read, state } = pending;
  const isolation = isolationOf(pending, tableProperties(state.metadata, state.protocol).isolationLevel);
  if (read && checked && latest) await checkRebase(pending, isolation, { read, checked, latest });
  const attempt = await prepareAttempt(pending, latest, isolation);
  const { version, content } = attempt;
  options.signal?.throwIfAborted();
  const file = await (options.committer ?? logCommitter).commit({
    engine,
    tableUrl,
    version,
    transactionId: pending.id,
    content,
  });
  return { base: latest, attempt, file };
}

/** A random wait, whose limit doubles, so that writers who collided do not collide again. */
function backOff(environment: Environment, attempts: number, signal: AbortSignal | undefined): Promise<void> {
  return environment.sleep(environment.random() * Math.min(MAX_BACK_OFF, 2 * 2 ** attempts), signal);
}
