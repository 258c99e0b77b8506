import { type DeltaTableEntry, type FileTableEntry, wrongObjectType } from "@delta-kernel/catalog/internal";
import { DeltaError, encodePath, isDeltaError, parseSchemaString, types } from "@delta-kernel/kernel";
import { DeltaTable } from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import { invalid } from "../errors.js";
import type { StatementOf } from "../parse/statements.js";
import { changed, counted, done, type Outcome, rowsOf } from "../result.js";

/** `OPTIMIZE` and `REORG`. */
export async function optimize(
  context: StatementContext,
  { table: name, where, zorderBy, full, purge }: StatementOf<"optimize">,
): Promise<Outcome> {
  const table = await context.writableTable(name);
  const result = await table.optimize({
    ...context.commitOptions,
    where,
    zOrderBy: zorderBy,
    full: full || undefined,
    purge,
  });
  result.notices.forEach(context.notify);
  const { numAddedFiles = 0, numRemovedFiles = 0 } = result.metrics;
  const metrics = types.struct([types.field("numFilesAdded", types.long), types.field("numFilesRemoved", types.long)]);
  const { rows } = rowsOf(
    ["path", ["metrics", metrics]],
    [[table.url, [BigInt(numAddedFiles), BigInt(numRemovedFiles)]]],
  );
  return { ...changed(`Rewrote ${counted(numRemovedFiles, "file")} as ${numAddedFiles}`, result), rows };
}

/** `VACUUM`. A dry run gives the files that would be deleted. */
export async function vacuum(
  context: StatementContext,
  { table: name, retainHours, dryRun }: StatementOf<"vacuum">,
): Promise<Outcome> {
  const table = await context.writableTable(name);
  const force = !context.session.settings.checksRetention;
  const result = await table.vacuum({ ...context.commitOptions, retainHours, dryRun, force }).catch((error) => {
    if (!isDeltaError(error, "RETENTION_TOO_SHORT")) throw error;
    const remedy =
      "Nothing was deleted. If nobody else is using the table, SET spark.databricks.delta.retentionDurationCheck.enabled = false.";
    throw new DeltaError(error.code, error.problem, remedy, { details: error.details });
  });
  result.notices.forEach(context.notify);
  if (dryRun)
    return rowsOf(
      ["path"],
      result.files.map((path) => [table.url + encodePath(path)]),
    );
  return {
    ...changed(`Deleted ${counted(result.files.length, "file")}`, result),
    rows: rowsOf(["path"], [[table.url]]).rows,
  };
}

/** `RESTORE`. */
export async function restore(context: StatementContext, statement: StatementOf<"restore">): Promise<Outcome> {
  const table = await context.writableTable(statement.table);
  const result = await table.restore({ ...context.commitOptions, ...statement.asOf });
  result.notices.forEach(context.notify);
  const { metrics } = result;
  return changed(
    `Restored ${counted(metrics.numRestoredFiles, "file")} and removed ${metrics.numRemovedFiles}`,
    result,
    {
      table_size_after_restore: metrics.tableSizeAfterRestore,
      num_of_files_after_restore: metrics.numOfFilesAfterRestore,
      num_removed_files: metrics.numRemovedFiles,
      num_restored_files: metrics.numRestoredFiles,
      removed_files_size: metrics.removedFilesSize,
      restored_files_size: metrics.restoredFilesSize,
    },
  );
}

/** `CONVERT TO DELTA`. */
export async function convert(
  context: StatementContext,
  { table, partitionBy, statistics }: StatementOf<"convert">,
): Promise<Outcome> {
  if (table.kind === "name") {
    const entry = context.entry(table.parts);
    if (entry.kind === "delta") return done("The table is a Delta table already.");
    if (entry.kind !== "files" || entry.format !== "parquet")
      throw wrongObjectType(entry, "a Parquet table", "Copy it with CREATE TABLE AS SELECT.");
    return convertEntry(context, entry, statistics);
  }
  if (table.format !== "parquet" && table.format !== "delta")
    throw invalid("Only Parquet files can be converted where they are.", "Copy them with CREATE TABLE AS SELECT.");
  const options = {
    ...context.commitOptions,
    ...context.session.access,
    statistics,
    partitionSchema: partitionBy && types.struct(partitionBy),
  };
  return converted(context, await DeltaTable.convert(context.absolute(table.path), options));
}

async function convertEntry(context: StatementContext, entry: FileTableEntry, statistics: boolean): Promise<Outcome> {
  const { catalog, schema, name, managed, location, createdTime } = entry;
  const partitions = parseSchemaString(entry.columns).fields.filter((field) =>
    entry.partitionColumns.includes(field.name),
  );
  const table = await DeltaTable.convert(context.catalog.urlOf(entry), {
    ...context.commitOptions,
    ...context.session.access,
    statistics,
    partitionSchema: types.struct(partitions),
    description: entry.comment,
    properties: Object.fromEntries(entry.properties),
  });
  const delta: DeltaTableEntry = { kind: "delta", catalog, schema, name, managed, location, createdTime };
  await context.catalog.update((contents) => contents.replaceTable(entry, delta));
  return converted(context, table);
}

function converted(context: StatementContext, { result }: Awaited<ReturnType<typeof DeltaTable.convert>>): Outcome {
  result.notices.forEach(context.notify);
  return changed(`Converted ${counted(result.metrics.numConvertedFiles, "file")}`, result);
}

/** `GENERATE symlink_format_manifest`. */
export async function generateManifest(
  context: StatementContext,
  statement: StatementOf<"generateManifest">,
): Promise<Outcome> {
  const result = await (await context.writableTable(statement.table)).manifest(context.options);
  return changed(`Wrote ${counted(result.metrics.numWrittenManifests, "manifest")}`, result);
}

/** `REFRESH`. Every statement sees the latest data anyway, so this only forgets what the session has kept. */
export async function refresh(context: StatementContext, { table }: StatementOf<"refresh">): Promise<Outcome> {
  if (table.kind === "name") context.entry(table.parts);
  context.session.openTables.clear();
  await context.duck.withScope(context.options, ({ workspace }) => workspace.cache.clear());
  return done("Refreshed.");
}
