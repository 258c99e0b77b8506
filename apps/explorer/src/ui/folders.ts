import type { FolderFile } from "../protocol.js";

export function pickedFiles(files: FileList | null): FolderFile[] {
  return Array.from(files ?? [], (file) => ({ path: file.webkitRelativePath, file }));
}

/** The entries must be taken while the drop event is being handled, before anything is awaited. */
export async function droppedFiles(transfer: DataTransfer): Promise<FolderFile[]> {
  const entries = Array.from(transfer.items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  return (await Promise.all(entries.map(filesIn))).flat();
}

async function filesIn(entry: FileSystemEntry): Promise<FolderFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: FolderFile[][] = [];
  // A reader gives a folder's entries some at a time, and none once it has given them all.
  for (;;) {
    const children = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (children.length === 0) return found.flat();
    found.push(...(await Promise.all(children.map(filesIn))));
  }
}
