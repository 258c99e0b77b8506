import { DeltaError, resolveColumn, type StructField } from "@delta-kernel/kernel";
import { parseColumnPath, sparkTypeName } from "@delta-kernel/kernel/expressions";
import { stringifyJson } from "@delta-kernel/kernel/toolkit";
import type { StatementContext } from "../context.js";
import { invalid } from "../errors.js";
import type { DescribeTable, Name, StatementOf } from "../parse/statements.js";
import { resolveQuery } from "../query/run-query.js";
import { type Outcome, rowsOf } from "../result.js";
import { columnJson, tableJson } from "./describe-json.js";
import { findPartitions, type Partition, partitionFields, partitionFolder, partitionTexts } from "./partitions.js";
import { describeTable as factsOf, type TableFacts } from "./table-facts.js";

type Line = [name: string, value: string | null, comment: string | null];

const REPORT_COLUMNS = ["col_name", "data_type", "comment"];
const BLANK: Line = ["", "", ""];

/** `DESCRIBE TABLE`, for the table, a partition or a column. */
export async function describeTable(context: StatementContext, statement: DescribeTable): Promise<Outcome> {
  const facts = await factsOf(context, statement.table);
  if (statement.column !== undefined) return describeColumn(columnOf(facts, statement.column), statement);
  const partition = statement.partition.length === 0 ? undefined : await onePartition(context, facts, statement);
  if (statement.asJson) return rowsOf(["json_metadata"], [[stringifyJson(await tableJson(context, facts, partition))]]);
  const layout = [
    ...section(
      "Partition",
      facts,
      facts.partitionColumns.map((name) => [name]),
    ),
    ...section("Clustering", facts, facts.clusteringColumns?.map(parseColumnPath)),
  ];
  const details = !statement.extended ? [] : partition ? partitionDetails(facts, partition) : tableDetails(facts);
  return rowsOf(REPORT_COLUMNS, [...facts.schema.fields.map(columnLine), ...layout, ...details]);
}

/** `DESCRIBE` of a query. */
export async function describeQuery(
  context: StatementContext,
  { query }: StatementOf<"describeQuery">,
): Promise<Outcome> {
  return rowsOf(REPORT_COLUMNS, (await (await resolveQuery(context, query)).columns()).fields.map(columnLine));
}

function columnLine({ name, type, metadata }: StructField): Line {
  return [name, sparkTypeName(type), typeof metadata.comment === "string" ? metadata.comment : null];
}

function section(title: string, { schema }: TableFacts, paths: readonly (readonly string[])[] = []): Line[] {
  if (paths.length === 0) return [];
  const columns = paths.map((path) => columnLine({ ...resolveColumn(schema, path).field, name: path.join(".") }));
  return [[`# ${title} Information`, "", ""], ["# col_name", "data_type", "comment"], ...columns];
}

/** A column may be qualified by its table's name. */
function columnOf({ schema, entry }: TableFacts, name: Name): StructField {
  const isQualified = name.length > 1 && name[name.length - 2].toLowerCase() === entry?.name.toLowerCase();
  if (name.length > 1 && !isQualified)
    throw invalid(`${name.join(".")} is not a column of the table itself.`, "Describe the column that holds it.");
  return resolveColumn(schema, name.slice(-1)).field;
}

function describeColumn(field: StructField, { asJson }: DescribeTable): Outcome {
  if (asJson) return rowsOf(["json_metadata"], [[stringifyJson(columnJson(field))]]);
  const [name, type, comment] = columnLine(field);
  return rowsOf(
    ["info_name", "info_value"],
    [
      ["col_name", name],
      ["data_type", type],
      ["comment", comment ?? "NULL"],
    ],
  );
}

async function onePartition(
  context: StatementContext,
  facts: TableFacts,
  { partition: spec }: DescribeTable,
): Promise<Partition> {
  const [partition] = await findPartitions(context, facts, spec);
  if (spec.length < facts.partitionColumns.length)
    throw invalid("PARTITION leaves a partition column out.", `Give values for ${facts.partitionColumns.join(", ")}.`);
  if (partition === undefined)
    throw new DeltaError(
      "PARTITION_NOT_FOUND",
      "The table has no such partition.",
      "SHOW PARTITIONS lists those that it has.",
    );
  return partition;
}

function lines(title: string, entries: readonly (readonly [string, string | undefined])[]): Line[] {
  return [
    BLANK,
    [`# ${title}`, "", ""],
    ...entries.flatMap(([name, value]): Line[] => (value === undefined ? [] : [[name, value, ""]])),
  ];
}

function nameLines({ entry }: TableFacts): [string, string | undefined][] {
  return [
    ["Catalog", entry?.catalog],
    ["Database", entry?.schema],
    ["Table", entry?.name],
  ];
}

function pairs(properties: readonly (readonly [string, string | null])[]): string | undefined {
  return properties.length === 0 ? undefined : `[${properties.map(([key, value]) => `${key}=${value}`).join(",")}]`;
}

function tableDetails(facts: TableFacts): Line[] {
  const { entry, createdTime } = facts;
  return lines("Detailed Table Information", [
    ...nameLines(facts),
    ["Created Time", createdTime === undefined ? undefined : new Date(createdTime).toISOString()],
    ["Last Access", "UNKNOWN"],
    ["Type", facts.type],
    ["Provider", facts.provider],
    ["Comment", facts.comment],
    ["View Text", entry?.kind === "view" ? entry.query : undefined],
    ["Location", facts.location],
    ["Table Properties", pairs(facts.properties)],
    ["Storage Properties", entry?.kind === "files" ? pairs(entry.options) : undefined],
    ["Data Source", entry?.kind === "external" ? entry.dataSource : undefined],
    ["File Format", entry?.kind === "external" ? entry.fileFormat : undefined],
  ]);
}

function partitionDetails(facts: TableFacts, partition: Partition): Line[] {
  const fields = partitionFields(facts);
  const details = lines("Detailed Partition Information", [
    ...nameLines(facts),
    ["Partition Values", pairs(partitionTexts(fields, partition))],
    // A Delta table's log says where each file is, and a partition need not have a folder.
    ["Location", facts.delta ? undefined : facts.location + partitionFolder(fields, partition)],
    ["Partition Statistics", `${partition.sizeInBytes} bytes`],
  ]);
  return [...details, ...lines("Storage Information", [["Location", facts.location]])];
}
