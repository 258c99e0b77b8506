import { existsSync } from "node:fs";
import { readdir, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type AbortOptions, DeltaError, isDeltaError } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import type { ResolvedStorage } from "@delta-kernel/table";

/** Refuses a folder that has files, or a file that has the folder's name. */
export async function checkEmpty(
  { url, fileSystem }: ResolvedStorage,
  remedy: string,
  options: AbortOptions,
): Promise<void> {
  const notEmpty = new DeltaError("LOCATION_NOT_EMPTY", `There are already files at ${url}.`, remedy, {
    details: { location: url },
  });
  if (new URL(url).pathname !== "/" && (await fileSystem.stat(url.slice(0, -1), options)) !== undefined) throw notEmpty;
  for await (const _ of fileSystem.listRecursive(url, options)) throw notEmpty;
}

/** Deletes a folder with all that is in it. A log goes first, so that no reader meets a table with files missing. */
export async function deleteFolder({ url, fileSystem }: ResolvedStorage): Promise<void> {
  for (const folder of [`${url}_delta_log/`, url]) {
    const files = await collect(fileSystem.listRecursive(folder));
    await fileSystem.delete(files.map((file) => file.url));
  }
  const path = fileSystem.localPath?.(url);
  if (path !== undefined) await removeEmptyFolders(path);
}

/**
 * Runs a statement that makes files in a folder. If it fails, the files that it has tracked are deleted, and so are the
 * folders of the local disk that were made for them.
 */
export async function undoingFiles<T>(
  { url, fileSystem }: ResolvedStorage,
  body: (track: (file: string) => void) => Promise<T>,
): Promise<T> {
  const tracked: string[] = [];
  const madeFolder = outermostMissing(fileSystem.localPath?.(url));
  try {
    return await body((file) => tracked.push(file));
  } catch (error) {
    if (isDeltaError(error, "COMMIT_OUTCOME_UNKNOWN")) throw error;
    // The first failure is the one to report.
    await fileSystem.delete(tracked).catch(() => undefined);
    if (madeFolder !== undefined) await removeEmptyFolders(madeFolder);
    throw error;
  }
}

function outermostMissing(path: string | undefined): string | undefined {
  if (path === undefined || existsSync(path)) return undefined;
  return outermostMissing(dirname(path)) ?? path;
}

/** A folder that has a file, perhaps another process's, stays. */
async function removeEmptyFolders(path: string): Promise<void> {
  const entries = await readdir(path, { withFileTypes: true }).catch(() => []);
  for (const entry of entries) if (entry.isDirectory()) await removeEmptyFolders(join(path, entry.name));
  await rmdir(path).catch(() => undefined);
}
