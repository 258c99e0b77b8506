import { type FileHandle, link, mkdir, open, rename, unlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type FileContent, type FileInfo, messageOf } from "@delta-kernel/kernel";
import { chunksOf, fileExists, storageFailed, unsafeStore } from "@delta-kernel/kernel/storage";
import { hasCode, onDisk } from "./errors.js";
import { pathOf } from "./paths.js";

const PARTIAL_NAME = /^\.[0-9a-f-]{36}\.partial$/;
const OPEN_ATTEMPTS = 5;

/** Whether `name` is that of a write in progress, or of one whose process died. */
export function isPartial(name: string): boolean {
  return name[0] === "." && PARTIAL_NAME.test(name);
}

/** Writes beside the target, syncs, and only then gives the file its name, so that no crash exposes a part of it. */
export async function writeDurably(
  url: string,
  content: FileContent,
  mode: "replace" | "exclusive",
  signal: AbortSignal | undefined,
): Promise<FileInfo> {
  signal?.throwIfAborted();
  const path = pathOf(url);
  // The global loads on first use, where importing node:crypto would slow the start of every reader.
  const partial = join(dirname(path), `.${crypto.randomUUID()}.partial`);
  const file = await onDisk(url, openNew(partial));
  let info: FileInfo;
  let renamed = false;
  try {
    info = await fill(url, file, content, signal);
    signal?.throwIfAborted();
    await onDisk(url, mode === "replace" ? rename(partial, path) : linkExclusively(url, partial, path));
    renamed = mode === "replace";
  } finally {
    // Neither a finished write nor the cause of a failed one should be hidden by a failure to tidy up.
    if (!renamed) await unlink(partial).catch(() => undefined);
  }
  // The file is now visible, and STORAGE_FAILED alone tells a caller that it may be.
  await syncDirectory(dirname(path)).catch((cause: unknown) => {
    throw storageFailed(url, messageOf(cause), { cause, remedy: "Check the disk, and whether the file is there." });
  });
  return info;
}

async function fill(url: string, file: FileHandle, content: FileContent, signal?: AbortSignal): Promise<FileInfo> {
  try {
    for await (const chunk of chunksOf(content, signal)) {
      for (let offset = 0; offset < chunk.length; )
        offset += (await onDisk(url, file.write(chunk, offset))).bytesWritten;
    }
    await onDisk(url, file.sync());
    const { size, mtimeMs } = await onDisk(url, file.stat());
    return { url, size, modificationTime: Math.floor(mtimeMs) };
  } finally {
    await onDisk(url, file.close());
  }
}

/** A rename would replace the winner of a race; a hard link fails if the name is taken. */
async function linkExclusively(url: string, partial: string, path: string): Promise<void> {
  try {
    await link(partial, path);
  } catch (error) {
    if (hasCode(error, "EEXIST")) throw fileExists(url);
    if (!hasCode(error, "EPERM", "ENOTSUP", "ENOSYS")) throw error;
    throw unsafeStore(url, "this file system has no hard links", "Use a disk that has them, or the store's own URL.");
  }
}

/** Tries again when the directory is missing, since a delete may remove an empty one at any moment. */
async function openNew(path: string): Promise<FileHandle> {
  for (let attempt = 1; ; attempt++) {
    try {
      if (attempt > 1) await makeDirectory(dirname(path));
      return await open(path, "wx");
    } catch (error) {
      if (!hasCode(error, "ENOENT") || attempt === OPEN_ATTEMPTS) throw error;
    }
  }
}

/** A new directory survives a power cut only once its parent is synced. */
async function makeDirectory(path: string): Promise<void> {
  try {
    await mkdir(path);
  } catch (error) {
    if (hasCode(error, "ENOENT") && dirname(path) !== path) {
      await makeDirectory(dirname(path));
      await mkdir(path).catch(ignoreExisting);
    } else {
      ignoreExisting(error);
    }
  }
  await syncDirectory(dirname(path));
}

function ignoreExisting(error: unknown): void {
  if (!hasCode(error, "EEXIST")) throw error;
}

async function syncDirectory(path: string): Promise<void> {
  // Windows cannot open a directory for syncing.
  if (process.platform === "win32") return;
  let directory: FileHandle | undefined;
  try {
    directory = await open(path, "r");
    await directory.sync();
  } catch (error) {
    // Some file systems cannot sync a directory, and one that may be entered need not be readable.
    if (!hasCode(error, "EINVAL", "ENOTSUP", "EACCES")) throw error;
  } finally {
    await directory?.close();
  }
}
