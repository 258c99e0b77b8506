import type { ExternalTableEntry, FileTableEntry, Properties } from "@delta-kernel/catalog/internal";
import { parseSchemaString } from "@delta-kernel/kernel";
import type { ResolvedStorage } from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import type { OpenRowset } from "../parse/openrowset.js";
import { type FileFormat, sparkFormat, transactFormat } from "./formats.js";
import { openFolder } from "./listing.js";
import type { FileSource } from "./open-files.js";

/** ``csv.`path` `` and its like, with nothing declared. */
export async function pathSource(
  context: StatementContext,
  kind: FileFormat["kind"],
  url: string,
  options: Properties,
): Promise<FileSource> {
  const { format, recursive } = sparkFormat(kind, options, false);
  return { location: await context.locate(undefined, url), format, descent: recursive ? "all" : "partitions" };
}

/** A table that was made with `USING PARQUET`, `CSV` or `JSON`. */
export async function fileTableSource(context: StatementContext, entry: FileTableEntry): Promise<FileSource> {
  const { fields } = parseSchemaString(entry.columns);
  const stored = fields.length - entry.partitionColumns.length;
  const { format, recursive } = sparkFormat(entry.format, entry.options, !entry.isInferred);
  return {
    location: await context.locate(undefined, context.catalog.urlOf(entry)),
    format,
    descent: recursive ? "all" : "partitions",
    columns: fields.slice(0, stored),
    partitions: fields.slice(stored),
    mayBeEmpty: true,
  };
}

/** An external table in any format but Delta. */
export async function externalTableSource(context: StatementContext, entry: ExternalTableEntry): Promise<FileSource> {
  const location = await context.locate(entry.dataSource, entry.location);
  const rejectLocation = entry.reject?.location;
  const openRejectFolder = async (): Promise<ResolvedStorage> =>
    openFolder(await context.locate(entry.dataSource, rejectLocation ?? ""), context.storage);
  return {
    location,
    format: transactFormat(context.contents.fileFormats.get(entry.fileFormat)),
    descent: location.recursive ? "all" : "none",
    columns: parseSchemaString(entry.columns).fields,
    casts: true,
    reject: entry.reject,
    openRejectFolder: rejectLocation === undefined ? undefined : openRejectFolder,
    hasRelativePaths: entry.dataSource !== undefined,
  };
}

/** `OPENROWSET` on files. Where a column has a path, the files' own columns are inferred, to be picked from. */
export async function rowsetSource(
  context: StatementContext,
  rowset: OpenRowset,
  format: FileFormat,
  path: string,
): Promise<FileSource> {
  const declared = rowset.columns?.some((column) => column.path !== undefined) ? undefined : rowset.columns;
  const isPositional =
    format.kind === "csv" &&
    (format.options.header === false || declared?.some(({ ordinal }) => ordinal !== undefined));
  const isHeaderSkipped = isPositional && format.kind === "csv" && format.options.header === 1;
  return {
    location: await context.locate(rowset.dataSource, path),
    format: isHeaderSkipped
      ? { ...format, options: { ...format.options, header: false, firstRow: format.options.firstRow ?? 2 } }
      : format,
    descent: "none",
    columns: declared?.map(({ field }) => field),
    ordinals: isPositional ? declared?.map(({ ordinal }, index) => ordinal ?? index + 1) : undefined,
    casts: declared !== undefined,
    reject: rowset.maxErrors === undefined ? undefined : { type: "value", value: rowset.maxErrors },
    hasRelativePaths: rowset.dataSource !== undefined,
  };
}
