import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { DeltaError, type FileInfo, type FileSystem, messageOf } from "@delta-kernel/kernel";
import { compareUtf8, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { resolveFile, resolveStorage, type StorageOptions } from "@delta-kernel/table";

/** A path, a folder, a glob or a store URL; `-` for standard input; or a stream of bytes. */
export type FileInput = string | URL | AsyncIterable<Uint8Array>;

/** A file in a store, which can be read at any position. */
export interface StoredFile {
  readonly fileSystem: FileSystem;
  readonly info: FileInfo;
}

/** One file or stream to load. */
export interface Input {
  /** For messages: it holds no secret. */
  readonly name: string;
  /** Absent for a stream, which can be opened only once. */
  readonly stored?: () => Promise<StoredFile>;
  open(): AsyncIterable<Uint8Array>;
}

export const CHUNK_SIZE = 2 ** 20;
const RANGE_SIZE = 4 * CHUNK_SIZE;
const URL_START = /^[a-z][a-z0-9+.-]+:\/\//i;
/** Markers such as `_SUCCESS` and checksums such as `.part.crc` lie beside data files. */
const HIDDEN = /(^|\/)[._][^/=]*(\/|$)/;

/** The files that `input` stands for, in order of their names. */
export async function resolveInput(input: FileInput, storage?: StorageOptions, signal?: AbortSignal): Promise<Input[]> {
  if (input === "-") return [{ name: "standard input", open: () => process.stdin }];
  if (typeof input !== "string" && !(input instanceof URL)) return [{ name: "the stream", open: () => input }];
  const location = String(input);
  return URL_START.test(location) ? resolveRemote(location, storage, signal) : resolveLocal(location);
}

async function resolveLocal(path: string): Promise<Input[]> {
  const found = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "EACCES") throw unreadable(path, error);
  });
  if (found && !found.isDirectory())
    return [found.isFile() ? localFile(path) : { name: path, open: () => readLocal(path) }];
  const { glob } = await import("tinyglobby");
  if (!found)
    return orNotFound(
      path,
      (await glob(path, { expandDirectories: false, absolute: path.startsWith("/") })).sort(compareUtf8).map(localFile),
    );
  const names = (await glob("**", { cwd: path, dot: true })).sort(compareUtf8);
  return orNotFound(
    path,
    dataFilesOf(path, names).map((name) => localFile(`${path.replace(/\/$/, "")}/${name}`)),
  );
}

/** A regular file on this machine. */
export function localFile(path: string): Input {
  const stored = async (): Promise<StoredFile> => {
    const { fileSystem, url } = await resolveFile(path);
    return { fileSystem, info: (await fileSystem.stat(url)) ?? orNotFound<FileInfo>(path, [])[0] };
  };
  return { name: path, stored, open: () => readLocal(path) };
}

async function* readLocal(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path, { highWaterMark: CHUNK_SIZE });
  } catch (error) {
    throw unreadable(path, error);
  }
}

async function resolveRemote(location: string, storage?: StorageOptions, signal?: AbortSignal): Promise<Input[]> {
  const [, path, query = ""] = /^([^?]*)(\?.*)?$/s.exec(location) ?? [];
  const wildcard = path.search(/[*{]/);
  if (wildcard < 0 && !path.endsWith("/")) {
    const { fileSystem, url } = await resolveFile(location, storage);
    const info = await fileSystem.stat(url, { signal });
    return orNotFound(url, info ? [remoteFile({ fileSystem, info }, signal)] : []);
  }
  const base = wildcard < 0 ? path.length : path.lastIndexOf("/", wildcard) + 1;
  const { fileSystem, url } = await resolveStorage(path.slice(0, base) + query, storage);
  const files = new Map<string, FileInfo>();
  for await (const info of fileSystem.listRecursive(url, { signal }))
    files.set(decodeURIComponent(info.url.slice(url.length)), info);
  const { default: picomatch } = await import("picomatch");
  const matches = picomatch(path.slice(base) || "**");
  const names = wildcard < 0 ? dataFilesOf(url, [...files.keys()]) : [...files.keys()].filter((name) => matches(name));
  const inputs = names
    .sort(compareUtf8)
    .map((name) => remoteFile({ fileSystem, info: files.get(name) as FileInfo }, signal));
  return orNotFound(url + path.slice(base), inputs);
}

function remoteFile(file: StoredFile, signal?: AbortSignal): Input {
  const { url, size } = file.info;
  const starts = Array.from({ length: Math.ceil(size / RANGE_SIZE) }, (_, index) => index * RANGE_SIZE);
  const read = async (start: number): Promise<Uint8Array> => {
    const end = Math.min(size, start + RANGE_SIZE);
    const bytes = await file.fileSystem.read(url, { range: { start, end }, signal });
    if (bytes.length === end - start) return bytes;
    throw new DeltaError("STORAGE_FAILED", `${url} became shorter while it was read.`, "Load it again.", {
      details: { file: url },
    });
  };
  return { name: url, stored: async () => file, open: () => mapConcurrently(starts, 4, read) };
}

/** A folder's files. Those of a Delta table, or of Hive partitions, would give wrong rows if they were read bare. */
function dataFilesOf(folder: string, names: readonly string[]): string[] {
  if (names.some((name) => /(^|\/)_delta_log\//.test(name))) {
    const remedy = "Pipe `deltactl scan --format arrow` into the write, or clone the table.";
    throw new DeltaError("INVALID_ARGUMENT", `${folder} holds a Delta table, and not plain files.`, remedy);
  }
  const files = names.filter((name) => !HIDDEN.test(name));
  if (files.some((name) => /=[^/]*\//.test(name))) {
    const remedy = "Use `deltactl convert` to keep those values, or name the files with a glob to load them without.";
    throw new DeltaError("AMBIGUOUS_INPUT", `${folder} keeps partition values in the names of its folders.`, remedy);
  }
  return files;
}

function orNotFound<Item>(name: string, items: Item[]): Item[] {
  if (items.length > 0) return items;
  throw new DeltaError("FILE_NOT_FOUND", `No input file matches ${name}.`, "Check the path.", {
    details: { file: name },
  });
}

function unreadable(path: string, cause: unknown): DeltaError {
  const code = (cause as NodeJS.ErrnoException).code === "EACCES" ? "ACCESS_DENIED" : "STORAGE_FAILED";
  return new DeltaError(code, `Cannot read ${path}: ${messageOf(cause)}.`, "Check the file and its permissions.", {
    cause,
  });
}
