import type { Action } from "../actions/actions.js";
import { fileKey } from "../actions/file-key.js";
import { encodeActions } from "../actions/serialize.js";
import { collect, mapConcurrently } from "../async/concurrency.js";
import type { OperationOptions } from "../engine/progress.js";
import { isDeltaError } from "../errors/delta-error.js";
import { readCommit } from "../log/commits.js";
import { logUrl, padVersion } from "../log/names.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { invalidArgument } from "../transaction/errors.js";
import { checkWriterProtocol } from "../transaction/protocol/writable.js";

const CONCURRENT_READS = 8;
const CHUNK = 2048;

/** Options of {@link compactLog}. */
export interface CompactLogOptions extends OperationOptions {
  /** The first version. By default, the one after the snapshot's checkpoint. */
  readonly from?: number;
  /** The last version. By default, the snapshot's. */
  readonly to?: number;
}

/** The commits that one compaction file stands for. */
export interface CompactedLog {
  readonly from: number;
  readonly to: number;
  /** `false` if the file was there already, or if fewer than two commits follow the checkpoint. */
  readonly written: boolean;
}

/** Writes one file that readers can take in place of a range of commits. The commits themselves stay. */
export async function compactLog(snapshot: Snapshot, options: CompactLogOptions = {}): Promise<CompactedLog> {
  checkWriterProtocol(snapshot.protocol);
  const { from = (snapshot.segment.checkpoint?.version ?? -1) + 1, to = snapshot.version, signal } = options;
  if (options.from === undefined && options.to === undefined && from >= to) return { from: to, to, written: false };
  if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || from >= to || to > snapshot.version) {
    throw invalidArgument(
      `Versions ${from} to ${to} cannot be compacted.`,
      `Choose two or more versions from 0 to ${snapshot.version}.`,
    );
  }
  const url = `${logUrl(snapshot.url)}${padVersion(from)}.${padVersion(to)}.compacted.json`;
  try {
    await snapshot.engine.fileSystem.create(url, reconcile(snapshot, from, to, options), { signal });
    return { from, to, written: true };
  } catch (error) {
    if (isDeltaError(error, "FILE_EXISTS")) return { from, to, written: false };
    throw error;
  }
}

/** The newest action for each key. Tombstones of files and of domains stay, as they cancel actions before the range. */
async function* reconcile(
  { engine, url }: Snapshot,
  from: number,
  to: number,
  options: OperationOptions,
): AsyncGenerator<Uint8Array> {
  const newestFirst = Array.from({ length: to - from + 1 }, (_, index) => to - index);
  const read = (version: number): Promise<Action[][]> =>
    collect(readCommit(engine, url, version, { signal: options.signal }));
  const seen = new Set<string>();
  let files = 0;
  for await (const commit of mapConcurrently(newestFirst, CONCURRENT_READS, read)) {
    const kept: Action[] = [];
    for (const action of commit.flat().reverse()) {
      if (action.kind === "protocol") checkWriterProtocol(action);
      const key = keyOf(action);
      if (key === undefined || seen.has(key)) continue;
      seen.add(key);
      kept.push(action);
    }
    for (let start = 0; start < kept.length; start += CHUNK) yield encodeActions(kept.slice(start, start + CHUNK));
    options.onProgress?.({ phase: "compacting", files: ++files, totalFiles: newestFirst.length });
  }
}

function keyOf(action: Action): string | undefined {
  switch (action.kind) {
    case "add":
    case "remove":
      return `file ${fileKey(action)}`;
    case "txn":
      return `txn ${action.appId}`;
    case "domainMetadata":
      return `domain ${action.domain}`;
    case "metaData":
    case "protocol":
      return action.kind;
    case "cdc":
    case "commitInfo":
      return undefined;
  }
}
