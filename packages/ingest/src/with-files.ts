import { isDeltaError } from "@delta-kernel/kernel";
import type { BatchSource } from "@delta-kernel/table";
import { type FileInput, resolveInput } from "./input/resolve.js";
import { onceEach } from "./notices.js";
import type { ReadFilesOptions, RejectedRecord } from "./options.js";
import { readFiles } from "./read-files.js";

/**
 * Runs a write or merge on {@link readFiles}. If a value late in the files does not fit the inferred types, nothing
 * has been committed, and `write` runs once more with types inferred from every record. A stream cannot be read
 * again, so there that error stands.
 *
 * @example
 * ```ts
 * const table = await withFiles("orders.csv", {}, (data) => DeltaTable.write("./orders", data));
 * ```
 */
export async function withFiles<Result>(
  inputs: FileInput | readonly FileInput[],
  options: ReadFilesOptions,
  write: (data: BatchSource) => Promise<Result>,
): Promise<Result> {
  const onNotice = onceEach(options.onNotice);
  const reported = new Set<string>();
  const onReject = async (record: RejectedRecord): Promise<void> => {
    const place = `${record.line} ${record.file}`;
    if (reported.has(place)) return;
    reported.add(place);
    await options.onReject?.(record);
  };
  try {
    return await write(readFiles(inputs, { ...options, onNotice, onReject }));
  } catch (error) {
    if (!isDeltaError(error, "INFERRED_TYPE_TOO_NARROW") || options.inferAll) throw error;
    const files = await Promise.all([inputs].flat().map((input) => resolveInput(input, options.storage)));
    if (!files.flat().every((file) => file.stored)) throw error;
    onNotice(`${error.problem} Reading all of the input to infer its schema.`);
    return write(readFiles(inputs, { ...options, onNotice, onReject, inferAll: true }));
  }
}
