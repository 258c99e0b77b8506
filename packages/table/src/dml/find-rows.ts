import { type AddFile, RowSet } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import type { EditContext } from "./editor.js";
import { fileRowsReader } from "./rewrite.js";
import { addPositions } from "./row-sets.js";

/** The files that may hold rows for which `where` is true. The transaction learns what was read. */
export async function* candidateFiles(
  { transaction, snapshot, options, filtersRead }: EditContext,
  where: Expression | undefined,
): AsyncGenerator<AddFile> {
  transaction.markRead(where);
  filtersRead?.push(where);
  for await (const files of snapshot.scan({ columns: [], where, signal: options.signal }).fileBatches()) {
    transaction.markFilesRead(files);
    yield* files;
  }
}

/** Finds the live rows of a file for which `where` is true, reading only the columns that it needs. */
export function rowFinder(
  { snapshot, options }: EditContext,
  where: Expression | undefined,
): (file: AddFile) => Promise<RowSet> {
  const read = fileRowsReader(snapshot, { columns: new Set(), where, signal: options.signal });
  return async (file) => {
    const found = new RowSet();
    for await (const { positions } of read([file])) addPositions(found, positions, null);
    return found;
  };
}
