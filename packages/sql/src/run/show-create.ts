import { type ExternalTableEntry, type Properties, printName, type ViewEntry } from "@delta-kernel/catalog/internal";
import { type DataType, parseSchemaString } from "@delta-kernel/kernel";
import { printColumnDefinition, printType, quoteIdentifier, quoteString } from "@delta-kernel/kernel/expressions";
import type { StatementContext } from "../context.js";
import type { StatementOf } from "../parse/statements.js";
import { type Outcome, rowsOf } from "../result.js";
import { describeTable, type TableFacts } from "./table-facts.js";

/** Properties that the table keeps for itself, and that a new one must not be given. */
const OWN_PROPERTY =
  /^delta\.(?:columnMapping\.maxColumnId|rowTracking\.materialized|inCommitTimestampEnablement|feature\.clustering)/;
const TRANSACT_TYPES: Partial<Record<DataType["kind"], string>> = {
  boolean: "BIT",
  byte: "SMALLINT",
  float: "REAL",
  double: "FLOAT",
  string: "VARCHAR(MAX)",
  binary: "VARBINARY(MAX)",
  timestamp: "DATETIMEOFFSET",
  timestamp_ntz: "DATETIME2",
};

/** `SHOW CREATE TABLE`: a statement that makes the same table or view, in the dialect that made it. */
export async function showCreateTable(
  context: StatementContext,
  { table }: StatementOf<"showCreateTable">,
): Promise<Outcome> {
  const entry = table.kind === "name" ? context.entry(table.parts) : undefined;
  const lines =
    entry?.kind === "view"
      ? viewLines(entry, context.temporaryView([entry.name]) === entry)
      : entry?.kind === "external"
        ? externalLines(entry)
        : tableLines(await describeTable(context, table));
  return rowsOf(["createtab_stmt"], [[`${lines.filter(Boolean).join("\n")}\n`]]);
}

type Lines = (string | false | undefined)[];

function listed(items: readonly string[]): string {
  return `(\n  ${items.join(",\n  ")})`;
}

function propertyClause(keyword: string, properties: Properties): string | false {
  return (
    properties.length > 0 &&
    `${keyword} ${listed(properties.map(([key, value]) => `${quoteString(key)} = ${quoteString(value)}`))}`
  );
}

function tableLines({
  entry,
  provider,
  schema,
  partitionColumns,
  clusteringColumns = [],
  comment,
  location = "",
  type,
  properties,
}: TableFacts): Lines {
  const name = entry === undefined ? `${provider}.\`${location.replaceAll("`", "``")}\`` : printName(entry);
  const isInferred = entry?.kind === "files" && entry.isInferred;
  return [
    `CREATE TABLE ${name}${isInferred ? "" : ` ${listed(schema.fields.map(printColumnDefinition))}`}`,
    `USING ${provider}`,
    entry?.kind === "files" && propertyClause("OPTIONS", entry.options),
    partitionColumns.length > 0 && `PARTITIONED BY (${partitionColumns.map(quoteIdentifier).join(", ")})`,
    clusteringColumns.length > 0 && `CLUSTER BY (${clusteringColumns.join(", ")})`,
    comment && `COMMENT ${quoteString(comment)}`,
    entry !== undefined && type === "EXTERNAL" && `LOCATION ${quoteString(location)}`,
    propertyClause(
      "TBLPROPERTIES",
      properties.filter(([key]) => !OWN_PROPERTY.test(key)),
    ),
  ];
}

function viewLines(entry: ViewEntry, isTemporary: boolean): Lines {
  const columns = entry.columns.map(
    ({ name, comment }) => quoteIdentifier(name) + (comment === undefined ? "" : ` COMMENT ${quoteString(comment)}`),
  );
  const head = isTemporary ? `TEMPORARY VIEW ${quoteIdentifier(entry.name)}` : `VIEW ${printName(entry)}`;
  return [
    `CREATE ${head}${columns.length === 0 ? "" : ` ${listed(columns)}`}`,
    entry.comment && `COMMENT ${quoteString(entry.comment)}`,
    propertyClause("TBLPROPERTIES", entry.properties),
    `AS ${entry.query}`,
  ];
}

function externalLines(entry: ExternalTableEntry): Lines {
  const bracketed = (name: string): string => `[${name.replaceAll("]", "]]")}]`;
  const text = (value: string): string => `'${value.replaceAll("'", "''")}'`;
  const columns = parseSchemaString(entry.columns).fields.map(
    ({ name, type }) => `${bracketed(name)} ${TRANSACT_TYPES[type.kind] ?? printType(type)}`,
  );
  for (const { name, sql, position } of entry.computed) columns.splice(position, 0, `${bracketed(name)} AS ${sql}`);
  const { reject } = entry;
  const options = [
    `LOCATION = ${text(entry.location)}`,
    entry.dataSource && `DATA_SOURCE = ${bracketed(entry.dataSource)}`,
    `FILE_FORMAT = ${bracketed(entry.fileFormat)}`,
    reject && `REJECT_TYPE = ${reject.type}, REJECT_VALUE = ${reject.value}`,
    reject?.sampleRows && `REJECT_SAMPLE_VALUE = ${reject.sampleRows}`,
    reject?.location && `REJECTED_ROW_LOCATION = ${text(reject.location)}`,
  ];
  const name = [entry.catalog, entry.schema, entry.name].map(bracketed).join(".");
  return [
    `CREATE EXTERNAL TABLE ${name} ${listed(columns)}`,
    `WITH ${listed(options.flatMap((option) => option || []))}`,
  ];
}
