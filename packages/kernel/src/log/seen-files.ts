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
  return cutsEscape && stopAtEscape ? ESCAPED : hash & 0x3fffffff;
}

/** A hash that all spellings of a path share. */
function hashPath({ bytes, offsets }: BytesVector, row: number): number {
  const hash = hashName(bytes, offsets[row], offsets[row + 1], true);
  if (hash !== ESCAPED) return hash;
  const decoded = encodeUtf8(decodePath(decodeUtf8(bytes, offsets[row], offsets[row + 1])));
  return hashName(decoded, 0, decoded.length, false);
}

/** Stands for a hash whose files are in the set of keys. */
const KEYED = -1;

/**
 * The logical files whose newest action a replay has met. Most files are met once, and most rows of a checkpoint never,
 * so a file is remembered by its row, and becomes a string only when its hash comes up again.
 */
export class SeenFiles {
  /** For each hash, the position of its only file in `sources` and `rows`, or {@link KEYED}. */
  private readonly byHash = new Map<number, number>();
  private readonly sources: FileColumns[] = [];
  private readonly rows: number[] = [];
  private readonly keys = new Set<string>();

  get isEmpty(): boolean {
    return this.byHash.size === 0;
  }

  /** Notes a row's file, and says whether it is new. */
  add(files: FileColumns, row: number): boolean {
    const hash = hashPath(files.paths, row);
    if (!this.knowsHash(hash)) {
      this.byHash.set(hash, this.rows.length);
      this.sources.push(files);
      this.rows.push(row);
      return true;
    }
    const before = this.keys.size;
    return this.keys.add(files.keyAt(row)).size > before;
  }

  has(files: FileColumns, row: number): boolean {
    return this.knowsHash(hashPath(files.paths, row)) && this.keys.has(files.keyAt(row));
  }

  /** Whether a file with this hash has been met. If so, it is among the keys afterwards. */
  private knowsHash(hash: number): boolean {
    const position = this.byHash.get(hash);
    if (position === undefined) return false;
    if (position !== KEYED) this.keys.add(this.sources[position].keyAt(this.rows[position]));
    this.byHash.set(hash, KEYED);
    return true;
  }
}
