import { type AbortOptions, DeltaError, type Engine, type OperationOptions, resolvePath } from "@delta-kernel/kernel";
import { checkChoice } from "@delta-kernel/kernel/toolkit";
import { Transaction, type WriteContext } from "@delta-kernel/kernel/transaction";
import type { CommitOptions, Outcome, TableContext } from "../context.js";
import type { BatchSource } from "../source/batch-source.js";
import { invalidOption } from "./errors.js";
import { finishWrite } from "./finish-write.js";
import { type LoadOptions, writerOptions } from "./load-rows.js";
import { checkPositive } from "./options.js";
import { withSource } from "./read-source.js";
import { stageFiles } from "./stage.js";
import { TableWriter, type WrittenFiles } from "./table-writer.js";
import { claimTxn, skipped, type WriteResult } from "./target.js";
import { withNewFiles } from "./transact.js";
import { checkWriteOptions, type WriteOptions } from "./write-options.js";

const MAX_TASKS = 100_000;

/** Options of a write whose files other processes make. */
export interface DistributedWriteOptions extends CommitOptions, Pick<WriteOptions, "dynamicPartitions"> {
  /** How many tasks to make: at most 100,000. */
  readonly tasks: number;
  /** `append` by default. */
  readonly mode?: "append" | "overwrite";
}

/** What one process needs to write its share of the rows. It is plain JSON, and holds no secret. */
export type WriteTask = WriteContext;

/** What one process wrote. It is plain JSON, to be passed on unchanged. */
export interface WrittenPart {
  readonly formatVersion: 1;
  readonly transactionId: string;
  readonly writerIndex: number;
  readonly files: WrittenFiles;
}

/** A write that waits for the parts that other processes make. */
export interface DistributedWrite {
  /** One for each process. There are none if the table has the write's `txn` already. */
  readonly tasks: readonly WriteTask[];
  /**
   * Commits exactly one part for each task, in any order. If the commit itself fails, the parts' files are deleted,
   * unless its outcome is unknown.
   */
  commit(parts: readonly WrittenPart[], options?: OperationOptions): Promise<WriteResult>;
  /** Gives the write up, and deletes the files of the parts that arrived. Once a commit was tried, it does nothing. */
  abort(parts: readonly WrittenPart[], options?: AbortOptions): Promise<void>;
}

/** Begins a distributed write. `onOutcome` is told the table's new state. */
export async function beginWrite(
  { engine, snapshot }: TableContext,
  options: DistributedWriteOptions,
  onOutcome: (outcome: Outcome<WriteResult>) => WriteResult,
): Promise<DistributedWrite> {
  checkPositive("tasks", options.tasks ?? 0);
  if (options.tasks > MAX_TASKS) {
    throw new DeltaError("LIMIT_EXCEEDED", `A write cannot have ${options.tasks} tasks.`, `Use at most ${MAX_TASKS}.`);
  }
  checkChoice("mode", options.mode, ["append", "overwrite"]);
  const { mode, dynamicPartitions, userMetadata } = options;
  checkWriteOptions(options);
  const unsupported = (["replaceWhere", "schemaMode"] as const).find(
    (name) => (options as WriteOptions)[name] !== undefined,
  );
  if (unsupported)
    throw invalidOption(`A distributed write has no ${unsupported}.`, "Delete rows, or alter the table, first.");
  const transaction = Transaction.begin(engine, snapshot);
  if (mode === "overwrite") transaction.checkCanRemoveData();
  const tasks = (await claimTxn(transaction, options)) ? await transaction.writeContexts(options.tasks) : [];
  const urlsOf = (parts: readonly WrittenPart[]): string[] =>
    parts.flatMap(({ files }) => files.adds.map(({ path }) => resolvePath(snapshot.url, path)));
  let hasEnded = false;
  return {
    tasks,
    async commit(parts, { signal = options.signal } = {}) {
      if (hasEnded) throw new DeltaError("UNSUPPORTED_OPERATION", "The write has already ended.", "Begin a new one.");
      checkOwn(parts, transaction.id);
      checkComplete(parts, tasks.length);
      hasEnded = true;
      if (tasks.length === 0) return onOutcome(skipped(snapshot));
      const outcome = await withNewFiles(engine, (files) => {
        for (const url of urlsOf(parts)) files.track(url);
        const written = parts.map((part) => part.files);
        for (const part of written) stageFiles(transaction, part);
        return finishWrite(transaction, { written }, { mode, dynamicPartitions, userMetadata, signal });
      });
      return onOutcome(outcome);
    },
    async abort(parts, { signal } = {}) {
      if (hasEnded) return;
      checkOwn(parts, transaction.id);
      hasEnded = true;
      await engine.fileSystem.delete(urlsOf(parts), { signal });
    },
  };
}

/** Writes one task's rows under every rule of the table. If that fails, it leaves no file behind. */
export function writeTaskRows(
  engine: Engine,
  task: WriteTask,
  source: BatchSource,
  options: LoadOptions,
): Promise<WrittenPart> {
  return withNewFiles(engine, (files) => {
    const writer = new TableWriter(engine, task, files, writerOptions(options));
    return withSource(source, { tableSchema: writer.schema, signal: options.signal }, async ({ schema, batches }) => {
      writer.checkSchema(schema);
      for await (const batch of batches) await writer.write(await writer.prepare(batch));
      const { transactionId, writerIndex } = task;
      return { formatVersion: 1, transactionId, writerIndex, files: await writer.finish() };
    });
  });
}

// Another write's part may be in the table already, and was checked against other rules.
function checkOwn(parts: readonly WrittenPart[], transactionId: string): void {
  if (Array.isArray(parts) && parts.every((part) => part?.formatVersion === 1 && part.transactionId === transactionId))
    return;
  throw invalidOption("A part does not belong to this write.", "Pass a list of what writePart gave for its tasks.");
}

// A missing part would lose rows, and a second attempt at a task would repeat its rows and identity values.
function checkComplete(parts: readonly WrittenPart[], count: number): void {
  const arrived = new Array<number>(count).fill(0);
  for (const { writerIndex } of parts) arrived[writerIndex]++;
  const index = arrived.findIndex((times) => times !== 1);
  if (index < 0) return;
  throw invalidOption(
    `There are ${arrived[index]} parts for task ${index}.`,
    "Pass exactly one for each task. A task without rows still has a part, which is empty.",
  );
}
