import {
  type AddFile,
  numRecordsOf,
  parsePartitionValue,
  physicalName,
  type Snapshot,
  type StructType,
} from "@delta-kernel/kernel";
import { columnsOf, type Expression, expr, isDeterministic } from "@delta-kernel/kernel/expressions";
import { tableProperties } from "@delta-kernel/kernel/transaction";
import { type Batch, batchOf, selectionOf } from "@delta-kernel/kernel/vectors";
import { type EditContext, Editor } from "./editor.js";
import { candidateFiles, rowFinder } from "./find-rows.js";
import type { DeleteMetrics } from "./options.js";
import { withColumns } from "./scope.js";

/** What {@link removeRows} did. */
export interface Removal {
  readonly metrics: DeleteMetrics;
  /** Once a commit has one change file, all its changes must be in change files. */
  readonly wroteChanges: boolean;
}

/**
 * Stages the deletion of the rows for which `where`, bound to the table's schema, is true. Readers derive the change
 * feed from removed files and deletion vectors, so change files are written only for rewritten files, or with
 * `alwaysWriteChanges`.
 */
export async function removeRows(
  context: EditContext,
  where: Expression | undefined,
  { alwaysWriteChanges = false } = {},
): Promise<Removal> {
  const { transaction, snapshot } = context;
  const start = transaction.engine.environment.now();
  const { changeDataFeed, deletionVectors } = tableProperties(transaction.metadata, transaction.protocol);
  const wholeFiles = where === undefined || selectsPartitions(snapshot, where);
  const writesChanges = changeDataFeed && (alwaysWriteChanges || !(wholeFiles || deletionVectors));
  const bounds = where && isDeterministic(where) ? where : undefined;
  const editor = new Editor(context, { updates: [], bounds, writesChanges });
  const numDeletedRows =
    wholeFiles && !writesChanges
      ? await removePartitions(context, editor, where)
      : await removeFoundRows(context, editor, where);
  const metrics = { ...(await editor.finish(start)), ...(numDeletedRows !== undefined && { numDeletedRows }) };
  return { metrics, wroteChanges: metrics.numAddedChangeFiles > 0 };
}

function selectsPartitions({ partitionColumns }: Snapshot, where: Expression): boolean {
  return isDeterministic(where) && columnsOf(where).every(([name]) => partitionColumns.includes(name));
}

async function removeFoundRows(context: EditContext, editor: Editor, where: Expression | undefined): Promise<number> {
  const find = rowFinder(context, where);
  let count = 0;
  await editor.edit(candidateFiles(context, where), async (file) => {
    const rows = await find(file);
    count += rows.size;
    return [{ rows }];
  });
  return count;
}

/** Gives the number of deleted rows, if statistics tell it. */
async function removePartitions(
  context: EditContext,
  editor: Editor,
  where: Expression | undefined,
): Promise<number | undefined> {
  const { snapshot, transaction, options } = context;
  const schema = withColumns(snapshot.schema, new Set(snapshot.partitionColumns));
  const predicate = transaction.engine.expressions.compile(where ?? expr.literal(true), schema);
  let count = 0;
  transaction.markRead(where);
  for await (const files of snapshot.scan({ columns: [], where, signal: options.signal }).fileBatches()) {
    // Skipping keeps a file in case of doubt, so only the predicate itself can condemn one.
    const matches = selectionOf(await predicate.evaluate(partitionValuesOf(snapshot, schema, files)));
    for (const file of files.filter((_, index) => matches[index] === 1)) {
      transaction.markFilesRead([file]);
      editor.removeFile(file);
      count += (numRecordsOf(file) ?? Number.NaN) - (file.deletionVector?.cardinality ?? 0);
    }
  }
  return Number.isNaN(count) ? undefined : count;
}

function partitionValuesOf({ columnMapping }: Snapshot, schema: StructType, files: readonly AddFile[]): Batch {
  const valuesOf = ({ partitionValues }: AddFile) =>
    schema.fields.map((field) =>
      parsePartitionValue(partitionValues[physicalName(field, columnMapping)] ?? null, field.type),
    );
  return batchOf(schema, files.map(valuesOf));
}
