import { mapConcurrently, readAhead } from "../async/concurrency.js";
import type { ByteRange } from "../engine/file-system.js";
import { concatBytes } from "../text/utf8.js";
import { asLogError, corruptLog, logFileChanged } from "./errors.js";
import type { LogFile, TableLog } from "./names.js";

/** A larger file is read in pieces of this size, so that memory does not follow the size of a commit. */
export const PIECE_BYTES = 2 * 2 ** 20;
export const NEWLINE = 0x0a;
const MAX_LINE_BYTES = 128 * 2 ** 20;
const FILES_PER_GROUP = 32;
const BYTES_PER_GROUP = 8 * 2 ** 20;
const GROUPS_IN_FLIGHT = 2;
/** How much of the newest commits a snapshot keeps, since opening it and scanning it read the same ones. */
const CACHED_BYTES = 32 * 2 ** 20;

/** Keyed by one sighting of a file, not by its URL, so that an entry dies with its snapshots and never goes stale. */
const contents = new WeakMap<LogFile, Uint8Array>();

/** Whole lines of a JSON log file. */
export interface LogText {
  readonly url: string;
  readonly bytes: Uint8Array;
}

/** A listed log file, or a range within it. */
export async function readLogBytes(log: TableLog, file: LogFile, range?: ByteRange): Promise<Uint8Array> {
  let bytes: Uint8Array;
  try {
    bytes = await log.engine.fileSystem.read(file.url, { range, signal: log.signal });
  } catch (error) {
    throw asLogError(error, file.url);
  }
  if (bytes.length !== (range ? range.end - range.start : file.size)) throw logFileChanged(file.url);
  return bytes;
}

/** A listed log file of up to one piece, from memory if it has been read before. */
export async function readSmallFile(log: TableLog, file: LogFile, keep = true): Promise<Uint8Array> {
  const bytes = contents.get(file) ?? (await readLogBytes(log, file));
  if (isBlank(bytes)) throw corruptLog(file.url, "it is empty");
  if (keep) contents.set(file, bytes);
  else contents.delete(file);
  return bytes;
}

/** Whether a range holds nothing but white space. */
export function isBlank(bytes: Uint8Array, start = 0, end: number = bytes.length): boolean {
  for (let at = start; at < end; at++) {
    if (bytes[at] !== 0x20 && bytes[at] !== NEWLINE && bytes[at] !== 0x0d && bytes[at] !== 0x09) return false;
  }
  return true;
}

/** Where the line that begins at `start` ends, after its line break if it has one. */
export function lineEnd(bytes: Uint8Array, start: number): number {
  return bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
}

/** Joins a piece and the part of a line that was left over from its neighbour. */
export function joinPieces(url: string, first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length + second.length > MAX_LINE_BYTES) throw corruptLog(url, "it has a line of over 128 MiB");
  return first.length === 0 ? second : second.length === 0 ? first : concatBytes([first, second]);
}

/** Runs of small files that are fetched together, and each large file alone; newest first. */
function* groupsOf(files: readonly LogFile[]): Generator<LogFile[]> {
  let group: LogFile[] = [];
  let size = 0;
  for (const file of files.toReversed()) {
    const weight = file.size > PIECE_BYTES ? Number.POSITIVE_INFINITY : file.size;
    if (group.length === FILES_PER_GROUP || (group.length > 0 && size + weight > BYTES_PER_GROUP)) {
      yield group;
      [group, size] = [[], 0];
    }
    group.push(file);
    size += weight;
  }
  if (group.length > 0) yield group;
}

/** The text of JSON log files, which are given oldest first, from the last piece of the newest backwards. */
export async function* readNewestFirst(log: TableLog, files: readonly LogFile[]): AsyncGenerator<LogText[]> {
  let cached = 0;
  const read = async (file: LogFile): Promise<LogText> => {
    cached += file.size;
    return { url: file.url, bytes: await readSmallFile(log, file, cached <= CACHED_BYTES) };
  };
  const groups = mapConcurrently(groupsOf(files), GROUPS_IN_FLIGHT, async (group) =>
    group[0].size > PIECE_BYTES ? group[0] : Promise.all(group.map(read)),
  );
  for await (const group of groups) {
    log.signal?.throwIfAborted();
    if (Array.isArray(group)) yield group;
    else for await (const text of readAhead(readBackwards(log, group), 1)) yield [text];
  }
}

async function* readBackwards(log: TableLog, file: LogFile): AsyncGenerator<LogText> {
  let rest: Uint8Array = new Uint8Array(0);
  for (let end = file.size; end > 0; end -= PIECE_BYTES) {
    const start = Math.max(0, end - PIECE_BYTES);
    const bytes = joinPieces(file.url, await readLogBytes(log, file, { start, end }), rest);
    const firstWhole = start === 0 ? 0 : lineEnd(bytes, 0);
    rest = bytes.subarray(0, firstWhole);
    if (firstWhole < bytes.length) yield { url: file.url, bytes: bytes.subarray(firstWhole) };
  }
}
