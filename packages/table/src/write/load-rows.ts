import type { OperationOptions } from "@delta-kernel/kernel";
import type { Transaction } from "@delta-kernel/kernel/transaction";
import type { BatchStream } from "../source/batch-source.js";
import { mergeSchema } from "./merge-schema.js";
import type { CastRule, FileOptions } from "./options.js";
import type { RowCheck } from "./rules/conditions.js";
import { IdentityAllocator } from "./rules/identity.js";
import { stageFiles } from "./stage.js";
import { TableWriter, type WrittenFiles } from "./table-writer.js";
import type { NewFiles } from "./transact.js";

/** Options of the operations that take new rows. */
export interface LoadOptions extends OperationOptions, FileOptions {
  /** What happens to a value whose type is not its column's: `safe` by default. */
  readonly casts?: CastRule;
}

/** What else happens to the rows of a load. */
export interface LoadRules {
  /** Whether a column that first shows in a late batch joins the table. */
  readonly grows: boolean;
  readonly check?: RowCheck;
  readonly writesChanges?: boolean;
}

/** Writes a stream's rows under every rule of the table, and stages the files. */
export async function loadRows(
  transaction: Transaction,
  files: NewFiles,
  stream: BatchStream,
  options: LoadOptions,
  rules: LoadRules,
): Promise<WrittenFiles[]> {
  const identity = new IdentityAllocator();
  const start = async (): Promise<TableWriter> =>
    new TableWriter(transaction.engine, await transaction.writeContext(), files, {
      ...writerOptions(options),
      identity,
    });
  const written: WrittenFiles[] = [];
  let writer = await start();
  let seen = stream.schema;
  writer.checkSchema(seen);
  for await (const batch of stream.batches) {
    // Files that lack a new nullable column stay valid, so the schema can grow while the rows stream by.
    const { schema: current } = transaction;
    const schema =
      rules.grows && batch.schema !== seen ? mergeSchema(current, batch.schema, { widenTypes: false }) : current;
    seen = batch.schema;
    if (schema !== current) {
      written.push(await writer.finish());
      transaction.updateMetadata({ schema });
      writer = await start();
    }
    const rows = await writer.prepare(batch);
    await rules.check?.(rows);
    await writer.write(rows);
    if (rules.writesChanges) await writer.writeChanges(rows, "insert");
  }
  written.push(await writer.finish());
  for (const part of written) stageFiles(transaction, part);
  return written;
}

/** The options that concern a writer, and no others that the caller's object may have. */
export function writerOptions(options: LoadOptions): LoadOptions {
  const { signal, onProgress, casts, targetFileSize, maxRowsPerFile, compression, memoryBudget, spillDirectory } =
    options;
  return { signal, onProgress, casts, targetFileSize, maxRowsPerFile, compression, memoryBudget, spillDirectory };
}

/** Spark's metrics of new files. */
export function outputMetrics(written: readonly WrittenFiles[]): {
  numFiles: number;
  numOutputRows: number;
  numOutputBytes: number;
} {
  const sum = (count: (part: WrittenFiles) => number): number =>
    written.reduce((total, part) => total + count(part), 0);
  return {
    numFiles: sum((part) => part.adds.length),
    numOutputRows: sum((part) => part.numRows),
    numOutputBytes: sum((part) => part.numBytes),
  };
}
