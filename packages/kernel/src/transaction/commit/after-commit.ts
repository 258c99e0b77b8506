import { expireLog } from "../../checkpoint/expire-log.js";
import { storeCheckpoint } from "../../checkpoint/write-checkpoint.js";
import { measureChecksum, storeChecksum } from "../../checkpoint/write-checksum.js";
import type { FileInfo } from "../../engine/file-system.js";
import type { VersionChecksum } from "../../log/checksum.js";
import { tableProperties } from "../../properties/table-properties.js";
import { Snapshot } from "../../snapshot/snapshot.js";
import type { TableSummary } from "../../snapshot/summary.js";
import { outcomeUnknown } from "../errors.js";
import type { Attempt } from "./attempt.js";
import { leaveHole, mayBeInHole, noteOwnCommit } from "./log-tail.js";
import { nextChecksum } from "./next-checksum.js";
import type { CommitResult, HookFailure } from "./options.js";
import type { PendingCommit } from "./pending.js";

/** Up to this many files, counting them again is cheaper than going without checksums until the next checkpoint. */
const MAX_FILES_TO_RECOUNT = 1000;

/** The upkeep and hooks that follow a stored commit. None of their failures is the commit's. */
export async function afterCommit(
  pending: PendingCommit,
  base: Snapshot | undefined,
  attempt: Attempt,
  file: FileInfo,
): Promise<Pick<CommitResult, "snapshot" | "hookFailures">> {
  const { engine, tableUrl, options } = pending;
  const { signal, onProgress } = options;
  const hookFailures: HookFailure[] = [];
  const snapshotWith = (checksum?: VersionChecksum): Snapshot =>
    Snapshot.afterCommit(engine, tableUrl, base, { file, actions: attempt.header, checksum });
  let snapshot: Snapshot;
  try {
    snapshot = snapshotWith();
  } catch (error) {
    // Any other error would tell the caller that nothing was committed, and to delete its files.
    throw outcomeUnknown(attempt.version, pending.id, error);
  }

  const run = async (hook: string, work: () => Promise<unknown>): Promise<void> => {
    try {
      await work();
    } catch (error) {
      hookFailures.push({ hook, error });
    }
  };
  const record = async (checksum: VersionChecksum): Promise<void> => {
    snapshot = snapshotWith(checksum);
    await storeChecksum(snapshot, checksum, { signal });
  };
  const recount = async (summary: TableSummary): Promise<void> =>
    record(await measureChecksum(snapshot, summary, { signal }));

  const [inHole] = await Promise.all([
    mayBeInHole(pending, attempt.version),
    run("checksum", async () => {
      const checksum = await nextChecksum(pending, base, attempt, snapshot);
      const numFiles = ((await base?.checksum())?.numFiles ?? Number.POSITIVE_INFINITY) + pending.summary.count;
      if (checksum) await record(checksum);
      else if (numFiles <= MAX_FILES_TO_RECOUNT) await recount(await snapshot.summary({ signal }));
    }),
  ]);
  if (inHole) throw await leaveHole(pending, attempt.version, file);

  const properties = tableProperties(snapshot.metadata, snapshot.protocol);
  await run("checkpoint", async () => {
    if (attempt.version === 0 || attempt.version % properties.checkpointInterval !== 0) return;
    const { parts, summary } = await storeCheckpoint(snapshot, { signal, onProgress });
    if (!(await snapshot.checksum())) await run("checksum", () => recount(summary));
    snapshot = snapshot.withCheckpoint(parts);
    await run(
      "expireLog",
      async () => properties.get("delta.enableExpiredLogCleanup") === false || expireLog(snapshot, { signal }),
    );
  });

  const commit = { version: attempt.version, operation: options.operation, previous: base, signal };
  for (const hook of options.hooks ?? []) {
    await run(hook.name, async () => {
      const newer = await hook.run({ ...commit, snapshot, files: () => pending.files.batches() });
      if (newer instanceof Snapshot) snapshot = newer;
    });
  }
  noteOwnCommit(snapshot);
  return { snapshot, hookFailures };
}
