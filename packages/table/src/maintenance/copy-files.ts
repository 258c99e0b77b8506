import {
  type AddFile,
  DeltaError,
  type OperationOptions,
  type Snapshot,
  writeDeletionVectors,
} from "@delta-kernel/kernel";
import { collect, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { type Transaction, WritePlan } from "@delta-kernel/kernel/transaction";
import type { NewFiles } from "../write/transact.js";

const CONCURRENT_COPIES = 8;
const PIECE_SIZE = 8 * 2 ** 20;

/** Copies data files byte for byte, with their deletion vectors, to new names in the transaction's table. */
export async function copyFiles(
  source: Snapshot,
  files: readonly AddFile[],
  transaction: Transaction,
  newFiles: NewFiles,
  { signal, onProgress }: OperationOptions,
): Promise<AddFile[]> {
  const { engine, location } = transaction;
  const plan = new WritePlan(await transaction.writeContext(), engine.environment);
  const done = { files: 0, bytes: 0 };
  const copy = async (file: AddFile): Promise<AddFile> => {
    const { path, url } = plan.newFile(file.partitionValues, { compression: "none" });
    newFiles.track(url);
    const { modificationTime } = await engine.fileSystem.write(url, piecesOf(source, file, signal), { signal });
    const copied = { ...file, path, modificationTime: Math.floor(modificationTime) };
    done.bytes += file.size;
    onProgress?.({ phase: "copying", files: ++done.files, bytes: done.bytes, totalFiles: files.length });
    if (!file.deletionVector) return copied;
    const vectors = await writeDeletionVectors(engine, location, [await source.deletedRows(file, { signal })], {
      signal,
    });
    newFiles.track(vectors.url);
    return { ...copied, deletionVector: vectors.descriptors[0] };
  };
  return collect(mapConcurrently(files, CONCURRENT_COPIES, copy));
}

async function* piecesOf(
  source: Snapshot,
  { path, size }: AddFile,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  const url = source.resolve(path);
  for (let start = 0; start < size; start += PIECE_SIZE) {
    const end = Math.min(size, start + PIECE_SIZE);
    // One byte more at the end shows a file that is longer than the log says.
    const piece = await source.engine.fileSystem.read(url, {
      range: { start, end: end === size ? end + 1 : end },
      signal,
    });
    if (piece.length !== end - start) {
      const problem = `The file ${url} does not have the ${size} bytes that the log records.`;
      throw new DeltaError("CORRUPT_DATA_FILE", problem, "Verify the source table.", { details: { file: url } });
    }
    yield piece;
  }
}
