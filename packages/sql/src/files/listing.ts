import { type ExternalLocation, urlOf } from "@delta-kernel/catalog/internal";
import { type AbortOptions, DeltaError, decodePath, type FileInfo, type FileSystem } from "@delta-kernel/kernel";
import { collect, compareUtf8 } from "@delta-kernel/kernel/toolkit";
import { type ResolvedStorage, resolveStorage, type StorageOptions } from "@delta-kernel/table";
import { invalid } from "../errors.js";

/** A data file that a location matches. */
export interface FoundFile extends FileInfo {
  /** From the location's root, and not percent-encoded. */
  readonly path: string;
  /** What each wildcard matched. */
  readonly wildcards: readonly string[];
  /** The `name=value` folders that lead to it, as they are spelt. */
  readonly folders: readonly string[];
}

/** The files of a location, in the order of their paths. */
export interface Listing {
  readonly fileSystem: FileSystem;
  /** The location as a URL, with no secret. */
  readonly url: string;
  /** Tells apart the endpoints at which the same URL means another file. */
  readonly store: string;
  readonly wildcardCount: number;
  readonly files: readonly FoundFile[];
}

/** Which subfolders of a folder belong to it: none, those named `name=value`, or all. */
export type Descent = "none" | "partitions" | "all";

/** Keeps the time that a pattern takes to match within bounds. */
const MAX_WILDCARDS_IN_NAME = 4;
const HIDDEN = /(?:^|\/)(?:\.[^/]*|_[^/=]*)(?:\/|$)/;

/** The caller's storage options, with those of a location's credential on top. */
export function storageOf({ settings }: Pick<ExternalLocation, "settings">, storage: StorageOptions): StorageOptions {
  return { ...storage, settings: { ...storage.settings, ...settings } };
}

/** Opens a location as a folder. */
export function openFolder(
  location: ExternalLocation,
  storage: StorageOptions,
  path = location.path,
): Promise<ResolvedStorage> {
  return resolveStorage(urlOf(location, path), storageOf(location, storage));
}

/** Finds a file, the files of a folder, or those that `*` and `**` match. Names that start with `_` or `.` are left out. */
export async function listFiles(
  location: ExternalLocation,
  descent: Descent,
  storage: StorageOptions,
  options: AbortOptions,
): Promise<Listing> {
  const { path } = location;
  const isPattern = path.includes("*");
  const base = isPattern ? path.slice(0, path.lastIndexOf("/", path.indexOf("*")) + 1) : path.replace(/[^/]$/, "$&/");
  const { fileSystem, url } = await openFolder(location, storage, base);
  const store = location.settings.AWS_ENDPOINT_URL ?? "";
  const single = isPattern || base === path ? undefined : await fileSystem.stat(url.slice(0, -1), options);
  if (single)
    return {
      fileSystem,
      store,
      url: single.url,
      wildcardCount: 0,
      files: [{ ...single, path, wildcards: [], folders: [] }],
    };
  const pattern = path.slice(base.length).replace(/\/$/, "");
  const all = await collect(fileSystem.listRecursive(url, options));
  const matches = matcher(pattern, descent);
  const files = all.flatMap((file) => {
    const name = decodePath(file.url.slice(url.length));
    if (!isPattern && name.startsWith("_delta_log/")) throw holdsDeltaTable(url);
    const match = HIDDEN.test(name) ? undefined : matches(name);
    return match === undefined ? [] : [{ ...file, path: base + name, ...match }];
  });
  files.sort((a, b) => compareUtf8(a.path, b.path));
  return { fileSystem, store, url: url + pattern, wildcardCount: pattern.match(/\*+/g)?.length ?? 0, files };
}

/** A pattern may match files, or folders, whose files then count as those of a plain folder do. */
function matcher(
  pattern: string,
  descent: Descent,
): (name: string) => Pick<FoundFile, "wildcards" | "folders"> | undefined {
  if (
    pattern.split("/").some((part) => (part.match(/\*+/g)?.length ?? 0) > MAX_WILDCARDS_IN_NAME) ||
    /\*\*.*\*\*/s.test(pattern)
  ) {
    throw new DeltaError(
      "LIMIT_EXCEEDED",
      "The path has too many wildcards.",
      `Use ** once, and * at most ${MAX_WILDCARDS_IN_NAME} times in a name.`,
    );
  }
  const source = pattern.replace(/\*\*\/|\*+|[^\w/]/gu, (part) => {
    if (part === "**/") return "(?:(.*)/)?";
    return part === "*" ? "([^/]*)" : part[0] === "*" ? "(.*)" : `\\u{${part.codePointAt(0)?.toString(16)}}`;
  });
  const expression = new RegExp(pattern === "" ? "^(.*)$" : `^${source}(?:/(.*))?$`, "su");
  return (name) => {
    const wildcards = expression.exec(name)?.slice(1);
    const folders = (wildcards?.pop() ?? "").split("/").slice(0, -1);
    const arePartitions = folders.every((folder) => folder.indexOf("=") > 0);
    if (
      wildcards === undefined ||
      !(folders.length === 0 || descent === "all" || (descent === "partitions" && arePartitions))
    )
      return undefined;
    return { wildcards: wildcards.map((text) => text ?? ""), folders: descent === "partitions" ? folders : [] };
  };
}

function holdsDeltaTable(url: string): DeltaError {
  return invalid(
    `${url} holds a Delta table, whose files alone would give rows that it no longer has.`,
    "Read it as Delta.",
  );
}

/** The error for a location that must have files. */
export function noFiles({ url }: Listing): DeltaError {
  return new DeltaError(
    "FILE_NOT_FOUND",
    `No data file matches ${url}.`,
    "Check the path. To read subfolders, end it in /**.",
    { details: { file: url } },
  );
}
