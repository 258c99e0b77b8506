import { decodePath } from "../paths/log-paths.js";
import { decodeUtf8, encodeUtf8 } from "../text/utf8.js";
import type { BytesVector } from "../vectors/vector.js";
import type { FileColumns } from "./file-columns.js";

const SLASH = 0x2f;
const PERCENT = 0x25;
/** Enough of a file's name to reach past its extension into its UUID. */
const HASHED_BYTES = 40;
const ESCAPED = -1;

/** Hashes the end of a file's name. With `stopAtEscape`, gives {@link ESCAPED} if an escape reaches into that. */
function hashName(bytes: Uint8Array, start: number, end: number, stopAtEscape: boolean): number {
  const first = Math.max(start, end - HASHED_BYTES);
  let hash = 0;
  let at = end - 1;
  for (; at >= first && bytes[at] !== SLASH; at--) {
    if (bytes[at] === PERCENT && stopAtEscape) return ESCAPED;
    hash = (Math.imul(hash, 31) + bytes[at]) | 0;
  }
  const cutsEscape =
    at < first && ((at >= start && bytes[at] === PERCENT) || (at > start && bytes[at - 1] === PERCENT));
  return cutsEscape && stopAtEscape ? ESCAPED : hash >>> 2;
}

/** A hash that all spellings of a path share. */
function hashPath({ bytes, offsets }: BytesVector, row: number): number {
  const hash = hashName(bytes, offsets[row], offsets[row + 1], true);
  if (hash !== ESCAPED) return hash;
  const decoded = encodeUtf8(decodePath(decodeUtf8(bytes, offsets[row], offsets[row + 1])));
  return hashName(decoded, 0, decoded.length, false);
}

/** The logical files whose newest action a replay has met. Hashes spare a checkpoint's rows from becoming strings. */
export class SeenFiles {
  private readonly keys = new Set<string>();
  private readonly hashes = new Set<number>();

  get isEmpty(): boolean {
    return this.keys.size === 0;
  }

  /** Notes a row's file, and says whether it is new. */
  add(files: FileColumns, row: number): boolean {
    const before = this.keys.size;
    this.keys.add(files.keyAt(row));
    if (this.keys.size === before) return false;
    this.hashes.add(hashPath(files.paths, row));
    return true;
  }

  has(files: FileColumns, row: number): boolean {
    return this.hashes.has(hashPath(files.paths, row)) && this.keys.has(files.keyAt(row));
  }
}
