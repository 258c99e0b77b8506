import type { ObjectName, Properties, TableEntry } from "@delta-kernel/catalog/internal";
import { quoteName } from "@delta-kernel/engine-duckdb/internal";
import { parseSchemaString, type StructType, types } from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import { redactUrl } from "@delta-kernel/kernel/storage";
import { compareUtf8 } from "@delta-kernel/kernel/toolkit";
import { clusteringColumns } from "@delta-kernel/kernel/transaction";
import type { DeltaTable } from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import { openFiles } from "../files/open-files.js";
import { pathSource } from "../files/sources.js";
import type { TableName } from "../parse/statements.js";
import { parseQueryText } from "../query/parse-query.js";
import { resolveQuery } from "../query/run-query.js";

/** What `DESCRIBE` and `SHOW` can say of any table or view. */
export interface TableFacts {
  /** Absent for a table that is given by its path. */
  readonly entry?: TableEntry;
  readonly type: "MANAGED" | "EXTERNAL" | "VIEW";
  readonly provider?: string;
  readonly schema: StructType;
  readonly partitionColumns: readonly string[];
  readonly clusteringColumns?: readonly string[];
  readonly location?: string;
  readonly comment?: string;
  readonly properties: Properties;
  readonly createdTime?: number;
  readonly delta?: DeltaTable;
}

/** The facts about a table or view, by its name or path. */
export async function describeTable(context: StatementContext, table: TableName): Promise<TableFacts> {
  if (table.kind === "name") return describeEntry(context, context.entry(table.parts));
  if (table.format === "delta") return describeDelta(await context.deltaTable(table));
  const { listing, columns, partitions } = await openFiles(
    context,
    await pathSource(context, table.format, context.absolute(table.path), []),
  );
  const partitionColumns = partitions.map(({ name }) => name);
  return {
    type: "EXTERNAL",
    provider: table.format,
    schema: types.struct([...columns, ...partitions]),
    partitionColumns,
    location: listing.url,
    properties: [],
  };
}

/** The facts about an entry of the catalog, or a temporary view. */
export async function describeEntry(context: StatementContext, entry: TableEntry): Promise<TableFacts> {
  const type = entry.kind === "view" ? "VIEW" : "managed" in entry && entry.managed ? "MANAGED" : "EXTERNAL";
  if (entry.kind === "delta")
    return {
      ...(await describeDelta(await context.open({ location: context.catalog.urlOf(entry), settings: {} }))),
      entry,
      type,
    };
  const common = {
    entry,
    type,
    partitionColumns: [],
    comment: entry.comment,
    properties: entry.properties,
    createdTime: entry.createdTime,
  } as const;
  switch (entry.kind) {
    case "files":
      return {
        ...common,
        provider: entry.format,
        schema: parseSchemaString(entry.columns),
        partitionColumns: entry.partitionColumns,
        location: context.catalog.urlOf(entry),
      };
    case "external": {
      const root =
        entry.dataSource === undefined ? undefined : context.contents.dataSources.get(entry.dataSource).location;
      const location =
        root === undefined ? entry.location : `${root.replace(/\/$/, "")}/${entry.location.replace(/^\//, "")}`;
      const schema =
        entry.computed.length === 0 ? parseSchemaString(entry.columns) : await queriedColumns(context, entry);
      return {
        ...common,
        provider: context.contents.fileFormats.get(entry.fileFormat).type,
        schema,
        location: redactUrl(location),
      };
    }
    case "view": {
      const { fields } = await queriedColumns(context, entry);
      const withComment = fields.map((field, at) => {
        const comment = entry.columns[at]?.comment;
        return comment === undefined ? field : { ...field, metadata: { comment } };
      });
      return { ...common, schema: types.struct(withComment) };
    }
  }
}

async function queriedColumns(context: StatementContext, entry: ObjectName): Promise<StructType> {
  const name = context.temporaryView([entry.name]) === entry ? [entry.name] : [entry.catalog, entry.schema, entry.name];
  const quoted = name.map(quoteName).join(".");
  return (await resolveQuery(context, parseQueryText(`FROM ${quoted}`))).columns();
}

async function describeDelta(delta: DeltaTable): Promise<TableFacts> {
  const { schema, partitionColumns, url: location, protocol, snapshot } = delta;
  const properties: [string, string][] = [
    ...Object.entries(delta.properties),
    ...(protocol.writerFeatures ?? []).map((feature): [string, string] => [`delta.feature.${feature}`, "supported"]),
    ["delta.minReaderVersion", String(protocol.minReaderVersion)],
    ["delta.minWriterVersion", String(protocol.minWriterVersion)],
  ];
  return {
    type: "EXTERNAL",
    provider: "delta",
    schema,
    partitionColumns,
    clusteringColumns: (await clusteringColumns(snapshot))?.map(printColumnPath),
    location,
    comment: snapshot.metadata.description,
    properties: properties.sort(([a], [b]) => compareUtf8(a, b)),
    createdTime: snapshot.metadata.createdTime,
    delta,
  };
}
