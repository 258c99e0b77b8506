import type { Engine } from "../engine/engine.js";
import type { AbortOptions, FileInfo } from "../engine/file-system.js";

/** A table's log, and the means to read it. */
export interface TableLog extends AbortOptions {
  readonly engine: Engine;
  /** Ends in a slash. */
  readonly tableUrl: string;
}

/** A file directly in `_delta_log` whose name the protocol gives a meaning. */
export interface LogFile extends FileInfo {
  readonly kind: "commit" | "checksum" | "compaction" | "checkpoint";
  /** The version in its name; for a compaction, the first of the two. */
  readonly version: number;
  /** The last version that a compaction covers. */
  readonly endVersion?: number;
  /** For a part of a multi-part checkpoint, which it is, from 1, and of how many. */
  readonly part?: { readonly number: number; readonly of: number };
}

const VERSION_DIGITS = 20;
const VERSIONED = /^\d{20}\./;
const COMPACTION = /^(\d{20})\.compacted\.json$/;
const CHECKPOINT_PART = /^checkpoint\.(\d{10})\.(\d{10})\.parquet$/;
const UUID_CHECKPOINT = /^checkpoint\.[^./]+\.(?:json|parquet)$/;

/** A version as it begins the names of log files. */
export const padVersion = (version: number): string => String(version).padStart(VERSION_DIGITS, "0");

export const logUrl = (tableUrl: string): string => `${tableUrl}_delta_log/`;
export const commitUrl = (tableUrl: string, version: number): string =>
  `${logUrl(tableUrl)}${padVersion(version)}.json`;
export const checksumUrl = (tableUrl: string, version: number): string =>
  `${logUrl(tableUrl)}${padVersion(version)}.crc`;

/** What a file in `_delta_log` is, by its name; `undefined` for one that is no part of the log. */
export function parseLogFile(file: FileInfo): LogFile | undefined {
  const name = file.url.slice(file.url.lastIndexOf("/") + 1);
  if (!VERSIONED.test(name)) return undefined;
  const version = Number(name.slice(0, VERSION_DIGITS));
  if (!Number.isSafeInteger(version)) return undefined;
  const rest = name.slice(VERSION_DIGITS + 1);
  if (rest === "json") return { kind: "commit", version, ...infoOf(file) };
  if (rest === "crc") return { kind: "checksum", version, ...infoOf(file) };
  if (rest === "checkpoint.parquet" || UUID_CHECKPOINT.test(rest))
    return { kind: "checkpoint", version, ...infoOf(file) };
  const part = CHECKPOINT_PART.exec(rest);
  if (part)
    return { kind: "checkpoint", version, part: { number: Number(part[1]), of: Number(part[2]) }, ...infoOf(file) };
  const endVersion = Number(COMPACTION.exec(rest)?.[1]);
  return endVersion > version ? { kind: "compaction", version, endVersion, ...infoOf(file) } : undefined;
}

function infoOf({ url, size, modificationTime, etag }: FileInfo): FileInfo {
  return etag === undefined ? { url, size, modificationTime } : { url, size, modificationTime, etag };
}

/** Whether a checkpoint has the kind of name that only V2 checkpoints have. */
export function hasUuidName(file: LogFile): boolean {
  return file.part === undefined && !file.url.endsWith(".checkpoint.parquet");
}

/** Whether two sightings of a URL are of one file, and not of another that has taken its place. */
export function isSameFile(a: FileInfo, b: FileInfo): boolean {
  if (a.url !== b.url || a.size !== b.size) return false;
  return a.etag !== undefined && b.etag !== undefined ? a.etag === b.etag : a.modificationTime === b.modificationTime;
}
