import {
  decodePath,
  encodePath,
  type OperationOptions,
  type PartitionValues,
  partitionDirectory,
  type Snapshot,
} from "@delta-kernel/kernel";
import { collect, encodeUtf8, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import type { Committed } from "@delta-kernel/kernel/transaction";
import type { ChangeResult, Outcome, TableContext } from "../context.js";
import { unsupportedOperation } from "./errors.js";
import { CONCURRENT_REQUESTS } from "./files.js";

const ROOT = "_symlink_format_manifest/";
const NAME = "manifest";

/** Lists the latest version's files in one manifest for each partition, for engines that read Hive symlink tables. */
export async function generateManifests(
  context: TableContext,
  options: OperationOptions = {},
): Promise<Outcome<ChangeResult>> {
  const snapshot = await context.snapshot.refresh({ signal: options.signal });
  return {
    snapshot,
    result: { version: snapshot.version, metrics: await writeManifests(snapshot, undefined, options) },
  };
}

/** Brings the manifests of the partitions that a commit touched up to date, or all of them if the metadata changed. */
export async function updateManifests(commit: Committed): Promise<void> {
  const { signal, previous } = commit;
  let touched = previous?.metadata === commit.snapshot.metadata ? new Set<string>() : undefined;
  for await (const actions of commit.files()) {
    for (const { partitionValues } of actions) {
      if (partitionValues) touched?.add(directoryOf(commit.snapshot, partitionValues));
      else touched = undefined;
    }
  }
  if (touched?.size === 0) return;
  // A slower writer must not leave its older list over a faster one's.
  for (let snapshot = commit.snapshot; ; ) {
    await writeManifests(snapshot, touched, { signal });
    const latest = await snapshot.refresh({ signal });
    if (latest.version === snapshot.version) return;
    snapshot = latest;
  }
}

async function writeManifests(
  snapshot: Snapshot,
  only: ReadonlySet<string> | undefined,
  { signal, onProgress }: OperationOptions,
): Promise<Record<string, number>> {
  const { fileSystem } = snapshot.engine;
  const root = snapshot.url + ROOT;
  const lists = await listFiles(snapshot, only, signal);
  const urlOf = (directory: string): string => root + encodePath(directory) + NAME;
  const write = ([directory, lines]: [string, string[]]): Promise<unknown> =>
    fileSystem.write(urlOf(directory), encodeUtf8(lines.sort().join("")), { signal });
  let files = 0;
  for await (const _ of mapConcurrently(lists, CONCURRENT_REQUESTS, write)) {
    onProgress?.({ phase: "writing", files: ++files, totalFiles: lists.size });
  }
  const existing = only
    ? [...only]
    : (await collect(fileSystem.listRecursive(root, { signal })))
        .filter(({ url }) => url.endsWith(`/${NAME}`))
        .map(({ url }) => decodePath(url.slice(root.length, -NAME.length)));
  const stale = existing.filter((directory) => !lists.has(directory));
  await fileSystem.delete(stale.map(urlOf), { signal });
  return { numWrittenManifests: lists.size, numDeletedManifests: stale.length };
}

/** The lines of each partition's manifest, by its directory. */
async function listFiles(
  snapshot: Snapshot,
  only: ReadonlySet<string> | undefined,
  signal: AbortSignal | undefined,
): Promise<Map<string, string[]>> {
  if (snapshot.columnMapping !== "none") {
    throw unsupportedOperation(
      "The table has column mapping, so readers of a manifest would not find its columns.",
      "Read it with an engine that supports Delta.",
    );
  }
  const lists = new Map<string, string[]>(snapshot.partitionColumns.length === 0 ? [["", []]] : []);
  for await (const files of snapshot.scan({ columns: [], signal }).fileBatches()) {
    for (const file of files) {
      if (file.deletionVector) {
        throw unsupportedOperation(
          "The table has deletion vectors, so readers of a manifest would see deleted rows.",
          "Purge them with optimize first.",
        );
      }
      const directory = directoryOf(snapshot, file.partitionValues);
      if (only && !only.has(directory)) continue;
      const lines = lists.get(directory) ?? [];
      lists.set(directory, lines);
      // Hadoop's spelling of a path: decoded, and with no empty authority.
      lines.push(`${decodePath(snapshot.resolve(file.path)).replace(/^file:\/\/\//, "file:/")}\n`);
    }
  }
  return lists;
}

function directoryOf({ partitionColumns }: Snapshot, values: PartitionValues): string {
  return partitionDirectory(partitionColumns.map((name) => [name, values[name] ?? null]));
}
