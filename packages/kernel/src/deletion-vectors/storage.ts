import type { DeletionVectorDescriptor } from "../actions/actions.js";
import type { Engine } from "../engine/engine.js";
import type { AbortOptions } from "../engine/file-system.js";
import { DeltaError, isDeltaError, messageOf } from "../errors/delta-error.js";
import { encodePath, resolvePath } from "../paths/log-paths.js";
import { missingDataFile } from "../scan/errors.js";
import { concatBytes } from "../text/utf8.js";
import { crc32 } from "./crc32.js";
import { decodeRoaring, encodeRoaring } from "./roaring.js";
import type { RowSet } from "./row-set.js";
import { decodeZ85, encodeZ85 } from "./z85.js";

const FILE_FORMAT_VERSION = 1;
const ENCODED_UUID_LENGTH = 20;
/** A big-endian size comes before each vector in a file, and a checksum after it. */
const WORD = 4;

function corruptVector(where: string, reason: string, cause?: unknown): DeltaError {
  return new DeltaError(
    "CORRUPT_DELETION_VECTOR",
    `The deletion vector in ${where} is damaged: ${reason}.`,
    "Restore the file from a backup, or read a version of the table that does not use it.",
    { cause, details: { file: where } },
  );
}

function pathOf(prefix: string, uuid: string): string {
  return `${prefix && `${encodePath(prefix)}/`}deletion_vector_${uuid}.bin`;
}

/** The URL of the file that holds a deletion vector; `undefined` if it is inline. */
export function deletionVectorUrl(tableUrl: string, descriptor: DeletionVectorDescriptor): string | undefined {
  const { storageType, pathOrInlineDv: text } = descriptor;
  if (storageType === "i") return undefined;
  if (storageType === "p") return resolvePath(tableUrl, text);
  const id = decodeZ85(text.slice(-ENCODED_UUID_LENGTH));
  if (id?.length !== 16) throw corruptVector(`the log of ${tableUrl}`, `"${text}" does not end in a UUID`);
  const hex = Array.from(id, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const uuid = hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  return resolvePath(tableUrl, pathOf(text.slice(0, -ENCODED_UUID_LENGTH), uuid));
}

/** The rows that a deletion vector deletes. Its size, checksum and cardinality are checked. */
export async function readDeletionVector(
  engine: Engine,
  tableUrl: string,
  descriptor: DeletionVectorDescriptor,
  options: AbortOptions = {},
): Promise<RowSet> {
  const url = deletionVectorUrl(tableUrl, descriptor);
  const where = url ?? `the log entry for ${tableUrl}`;
  const bytes =
    url === undefined ? inlineBytes(descriptor, where) : await storedBytes(engine, url, descriptor, options);
  let rows: RowSet;
  try {
    rows = decodeRoaring(bytes);
  } catch (error) {
    throw corruptVector(where, messageOf(error), error);
  }
  const { size } = rows;
  if (size !== descriptor.cardinality) {
    throw corruptVector(where, `it holds ${size} rows where the log says ${descriptor.cardinality}`);
  }
  return rows;
}

function inlineBytes({ pathOrInlineDv, sizeInBytes }: DeletionVectorDescriptor, where: string): Uint8Array {
  const padded = decodeZ85(pathOrInlineDv);
  if (!padded || padded.length < sizeInBytes) throw corruptVector(where, "it is not Z85 text of the stated size");
  return padded.subarray(0, sizeInBytes);
}

async function storedBytes(
  engine: Engine,
  url: string,
  { offset: given, sizeInBytes }: DeletionVectorDescriptor,
  { signal }: AbortOptions,
): Promise<Uint8Array> {
  // The protocol reads an absent offset as 0, where every file has its version byte; the first vector follows that.
  const offset = given || 1;
  if (offset < 0 || sizeInBytes < 0) throw corruptVector(url, "the log gives it a negative offset or size");
  const length = WORD + sizeInBytes + WORD;
  const framed = await engine.fileSystem
    .read(url, { range: { start: offset, end: offset + length }, signal })
    .catch((error: unknown) => {
      throw isDeltaError(error, "FILE_NOT_FOUND") ? missingDataFile(url, error) : error;
    });
  if (framed.length < length) throw corruptVector(url, "the file ends too soon");
  const view = new DataView(framed.buffer, framed.byteOffset, framed.length);
  if (view.getUint32(0) !== sizeInBytes) throw corruptVector(url, "its size is not the one in the log");
  const bytes = framed.subarray(WORD, WORD + sizeInBytes);
  if (view.getUint32(WORD + sizeInBytes) !== crc32(bytes)) throw corruptVector(url, "its checksum is wrong");
  return bytes;
}

/** Options of {@link writeDeletionVectors}. */
export interface WriteDeletionVectorsOptions extends AbortOptions {
  /** A directory within the table to put the file in. */
  readonly prefix?: string;
}

/** A file of deletion vectors that has been written. */
export interface WrittenDeletionVectors {
  readonly url: string;
  /** One for each set, in order. */
  readonly descriptors: readonly DeletionVectorDescriptor[];
}

/** Writes sets of rows as deletion vectors, all in one new file in the table's directory. */
export async function writeDeletionVectors(
  engine: Engine,
  tableUrl: string,
  sets: readonly RowSet[],
  { prefix = "", signal }: WriteDeletionVectorsOptions = {},
): Promise<WrittenDeletionVectors> {
  const uuid = engine.environment.uuid();
  const id = Uint8Array.from(uuid.match(/[0-9a-f]{2}/gi) ?? [], (hex) => Number.parseInt(hex, 16));
  const pathOrInlineDv = prefix + encodeZ85(id);
  const chunks: Uint8Array[] = [Uint8Array.of(FILE_FORMAT_VERSION)];
  const descriptors: DeletionVectorDescriptor[] = [];
  let offset = 1;
  for (const set of sets) {
    const bytes = encodeRoaring(set);
    chunks.push(bigEndian(bytes.length), bytes, bigEndian(crc32(bytes)));
    descriptors.push({ storageType: "u", pathOrInlineDv, offset, sizeInBytes: bytes.length, cardinality: set.size });
    offset += WORD + bytes.length + WORD;
  }
  const url = resolvePath(tableUrl, pathOf(prefix, uuid.toLowerCase()));
  await engine.fileSystem.write(url, concatBytes(chunks), { signal });
  return { url, descriptors };
}

function bigEndian(word: number): Uint8Array {
  return Uint8Array.of(word >>> 24, word >>> 16, word >>> 8, word);
}
