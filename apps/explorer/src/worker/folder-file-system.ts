import { DeltaError, type FileInfo, type ListOptions, messageOf, type ReadOptions } from "@delta-kernel/kernel";
import { encodeUrlPath, fileNotFound, splitUrl, storageFailed } from "@delta-kernel/kernel/storage";
import { compareUtf8 } from "@delta-kernel/kernel/toolkit";
import type { FolderFile } from "../protocol.js";
import { ReadOnlyFileSystem } from "./read-only-file-system.js";

const ROOT = "folder://local/";

/** The URL of the table that is the folder itself, or else of the only one inside it. */
export function tableInFolder(files: readonly FolderFile[]): string {
  const tables = [...new Set(files.flatMap(({ path }) => /^(.*?\/)_delta_log\//s.exec(path)?.[1] ?? []))].sort();
  if (tables.length > 0 && tables.every((table) => table.startsWith(tables[0]))) return ROOT + encodeUrlPath(tables[0]);
  const problem =
    tables.length === 0
      ? "This folder holds no Delta table."
      : `This folder holds ${tables.length} tables, such as ${tables[0]}.`;
  throw new DeltaError("INVALID_LOCATION", problem, "Choose the folder that has _delta_log directly inside it.");
}

/** The files that the user picked or dropped. Only the ranges that are asked for are read from the disk. */
export class FolderFileSystem extends ReadOnlyFileSystem {
  readonly #files: ReadonlyMap<string, File>;

  constructor(files: readonly FolderFile[]) {
    super();
    this.#files = new Map(files.map(({ path, file }) => [path, file]));
  }

  async *list(directory: string, { from = "" }: ListOptions = {}): AsyncIterable<FileInfo> {
    const prefix = pathOf(directory);
    const found = [...this.#files]
      .filter(
        ([path]) =>
          path.startsWith(prefix) && !path.includes("/", prefix.length) && compareUtf8(path, prefix + from) >= 0,
      )
      .sort(([a], [b]) => compareUtf8(a, b));
    for (const [path, file] of found) yield describe(directory + encodeUrlPath(path.slice(prefix.length)), file);
  }

  async stat(url: string): Promise<FileInfo | undefined> {
    const file = this.#files.get(pathOf(url));
    return file && describe(url, file);
  }

  async read(url: string, { range, signal }: ReadOptions = {}): Promise<Uint8Array> {
    signal?.throwIfAborted();
    const file = this.#files.get(pathOf(url));
    if (file === undefined) throw fileNotFound(url);
    try {
      return new Uint8Array(await file.slice(range?.start, range?.end).arrayBuffer());
    } catch (error) {
      throw storageFailed(url, messageOf(error), { remedy: "The file may have changed. Choose the folder again." });
    }
  }
}

function pathOf(url: string): string {
  if (url.startsWith(ROOT)) return splitUrl(url).path;
  throw new DeltaError(
    "LOCATION_NOT_ALLOWED",
    `${url} is outside the folder.`,
    "Run deltactl explore to open a shallow clone.",
  );
}

function describe(url: string, file: File): FileInfo {
  return { url, size: file.size, modificationTime: file.lastModified };
}
