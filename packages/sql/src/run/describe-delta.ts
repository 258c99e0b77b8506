import {
  FEATURES,
  type FeatureName,
  type JsonValue,
  type Protocol,
  supportsFeature,
  types,
} from "@delta-kernel/kernel";
import { compareUtf8, isJsonObject, stringifyJson } from "@delta-kernel/kernel/toolkit";
import type { Value } from "@delta-kernel/kernel/vectors";
import type { StatementContext } from "../context.js";
import type { StatementOf } from "../parse/statements.js";
import { type Columns, type Outcome, rowsOf } from "../result.js";
import { describeTable } from "./table-facts.js";

const TEXT_MAP = types.map(types.string, types.string);
const TEXT_LIST = types.array(types.string);
const JOB_FIELDS = ["jobId", "jobName", "jobRunId", "runId", "jobOwnerId", "triggerType"];

const HISTORY_COLUMNS: Columns = [
  ["version", types.long],
  ["timestamp", types.timestamp],
  "userId",
  "userName",
  "operation",
  ["operationParameters", TEXT_MAP],
  ["job", types.struct(JOB_FIELDS.map((name) => types.field(name, types.string)))],
  ["notebook", types.struct([types.field("notebookId", types.string)])],
  "clusterId",
  ["readVersion", types.long],
  "isolationLevel",
  ["isBlindAppend", types.boolean],
  ["operationMetrics", TEXT_MAP],
  "userMetadata",
  "engineInfo",
];

const DETAIL_COLUMNS: Columns = [
  "format",
  "id",
  "name",
  "description",
  "location",
  ["createdAt", types.timestamp],
  ["lastModified", types.timestamp],
  ["partitionColumns", TEXT_LIST],
  ["clusteringColumns", TEXT_LIST],
  ["numFiles", types.long],
  ["sizeInBytes", types.long],
  ["properties", TEXT_MAP],
  ["minReaderVersion", types.integer],
  ["minWriterVersion", types.integer],
  ["tableFeatures", TEXT_LIST],
];

/** `DESCRIBE HISTORY`, with Spark's columns. A writer may have put anything in a commit's provenance. */
export async function describeHistory(
  context: StatementContext,
  statement: StatementOf<"describeHistory">,
): Promise<Outcome> {
  const table = await context.deltaTable(statement.table);
  const history = await table.history({ limit: statement.limit, signal: context.options.signal });
  const rows = history.map(({ version, timestamp, commitInfo: info }): Value[] => [
    BigInt(version),
    micros(timestamp),
    text(info.userId),
    text(info.userName),
    text(info.operation),
    textMap(info.operationParameters),
    textStruct(info.job, JOB_FIELDS),
    textStruct(info.notebook, ["notebookId"]),
    text(info.clusterId),
    Number.isSafeInteger(info.readVersion) ? BigInt(Number(info.readVersion)) : null,
    text(info.isolationLevel),
    typeof info.isBlindAppend === "boolean" ? info.isBlindAppend : null,
    textMap(info.operationMetrics),
    text(info.userMetadata),
    text(info.engineInfo),
  ]);
  return rowsOf(HISTORY_COLUMNS, rows);
}

/** `DESCRIBE DETAIL`, with Spark's columns. */
export async function describeDetail(
  context: StatementContext,
  statement: StatementOf<"describeDetail">,
): Promise<Outcome> {
  const facts = await describeTable(context, statement.table);
  const { entry, delta } = facts;
  const size = await delta?.snapshot.summary(context.options);
  const row: Value[] = [
    facts.provider ?? "view",
    delta?.snapshot.metadata.id ?? null,
    entry === undefined ? (delta?.snapshot.metadata.name ?? null) : `${entry.catalog}.${entry.schema}.${entry.name}`,
    facts.comment ?? null,
    facts.location ?? null,
    micros(facts.createdTime),
    micros(await delta?.snapshot.timestamp()),
    facts.partitionColumns,
    facts.clusteringColumns ?? [],
    size === undefined ? null : BigInt(size.numFiles),
    size === undefined ? null : BigInt(size.sizeInBytes),
    delta === undefined ? facts.properties : Object.entries(delta.properties),
    delta?.protocol.minReaderVersion ?? null,
    delta?.protocol.minWriterVersion ?? null,
    delta === undefined ? null : featuresOf(delta.protocol),
  ];
  return rowsOf(DETAIL_COLUMNS, [row]);
}

/** An old protocol lists no features, but its versions imply some. */
function featuresOf(protocol: Protocol): string[] {
  const features =
    protocol.writerFeatures ??
    (Object.keys(FEATURES) as FeatureName[]).filter((name) => supportsFeature(protocol, name));
  return [...features].sort(compareUtf8);
}

function micros(milliseconds: number | undefined): bigint | null {
  return milliseconds === undefined ? null : BigInt(Math.floor(milliseconds)) * 1000n;
}

function text(value: JsonValue | undefined): string | null {
  return value === undefined || value === null ? null : typeof value === "string" ? value : stringifyJson(value);
}

function textMap(value: JsonValue | undefined): Value {
  return isJsonObject(value) ? Object.entries(value).map(([key, item]) => [key, text(item)]) : null;
}

function textStruct(value: JsonValue | undefined, fields: readonly string[]): Value {
  return isJsonObject(value) ? fields.map((name) => text(value[name])) : null;
}
