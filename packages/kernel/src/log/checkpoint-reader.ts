import type { Action } from "../actions/actions.js";
import { integer, text } from "../actions/fields.js";
import { parseAction } from "../actions/parse.js";
import { CHECKPOINT_METADATA_TYPE, structOf } from "../actions/schemas.js";
import { type OverlapLimits, overlap } from "../async/overlap.js";
import type { Engine } from "../engine/engine.js";
import type { AbortOptions } from "../engine/file-system.js";
import type { ParquetFile } from "../engine/parquet-handler.js";
import type { Expression } from "../expressions/expression.js";
import { isJsonObject, parseJson } from "../json/parse.js";
import type { JsonObject } from "../json/value.js";
import { resolvePath } from "../paths/log-paths.js";
import { type StructType, types } from "../schema/types.js";
import { columnAt, valueReader } from "../vectors/access.js";
import { valueToJson } from "../vectors/print.js";
import { countSelected } from "../vectors/selection.js";
import type { Batch } from "../vectors/vector.js";
import { projectCheckpoint, type StatisticsForm, withoutAddField } from "./checkpoint-statistics.js";
import { asLogError, corruptLog, doubtfulCheckpoint } from "./errors.js";
import { type LogBatch, readJsonBatches } from "./json-batches.js";
import { hasUuidName, type LogFile, logUrl, type TableLog } from "./names.js";
import { noteOrigin } from "./origins.js";
import type { Checkpoint } from "./segment.js";

const V2_ACTIONS = structOf({
  sidecar: structOf({ path: types.string, sizeInBytes: types.long }),
  checkpointMetadata: CHECKPOINT_METADATA_TYPE,
});

const LIMITS: OverlapLimits<ParquetFile> = { maxOpen: 16, maxWeight: 16 * 2 ** 20, weigh: ({ size }) => size };

/** What to read from a checkpoint. */
export interface CheckpointRequest {
  readonly schema: StructType;
  readonly prefer?: StatisticsForm;
  readonly predicate?: Expression;
}

async function* readParquet(log: TableLog, file: ParquetFile, wanted: CheckpointRequest): AsyncGenerator<LogBatch> {
  try {
    const { request, result } = await projectCheckpoint(log, file, wanted.schema, wanted.prefer);
    const batches = log.engine.parquet.read(file, { schema: request, predicate: wanted.predicate, signal: log.signal });
    for await (const batch of batches) yield { batch: { ...batch, schema: result }, urlOf: () => file.url };
  } catch (error) {
    throw asLogError(error, file.url);
  }
}

/** The rows of a checkpoint's own files, without its sidecars. */
function readParts(log: TableLog, { parts }: Checkpoint, wanted: CheckpointRequest): AsyncIterable<LogBatch> {
  if (!parts[0].url.endsWith(".json")) return overlap(parts, (part: LogFile) => readParquet(log, part, wanted), LIMITS);
  return readJsonBatches(log, parts, wanted.prefer ? withoutAddField(wanted.schema, "stats_parsed") : wanted.schema);
}

/** The values of an action's column as JSON, for the few rows that have one. */
function actionsIn(batch: Batch, name: string): JsonObject[] {
  const column = columnAt(batch, [name]);
  if (!column || column.vector.validity?.includes(1) === false) return [];
  const { vector, field } = column;
  const read = valueReader(vector, field.type);
  const found: JsonObject[] = [];
  for (let row = 0; row < batch.length; row++) {
    if (vector.validity?.[row] === 0) continue;
    const json = parseJson(valueToJson(field.type, read(row), { omitNullFields: true }));
    // Some writers store an absent action as a struct of nulls.
    if (isJsonObject(json) && Object.keys(json).length > 0) found.push(json);
  }
  return found;
}

/** The actions of a checkpoint that `schema` has columns for, which must not be file actions. */
export async function* readCheckpointActions(
  log: TableLog,
  checkpoint: Checkpoint,
  schema: StructType,
): AsyncGenerator<Action[]> {
  // The first field of each action is required, and lets the handler pass over row groups of file actions.
  const operands = schema.fields.map(({ name, type }): Expression => {
    const path = type.kind === "struct" ? [name, type.fields[0].name] : [name];
    return { kind: "not", operand: { kind: "isNull", operand: { kind: "column", path } } };
  });
  for await (const { batch, urlOf } of readParts(log, checkpoint, { schema, predicate: { kind: "or", operands } })) {
    try {
      const lines = schema.fields.flatMap(({ name }) => actionsIn(batch, name).map((json) => ({ [name]: json })));
      yield noteOrigin(
        lines.flatMap((line) => parseAction(line) ?? []),
        urlOf(0),
      );
    } catch (error) {
      throw asLogError(error, urlOf(0));
    }
  }
}

function sidecarsIn(tableUrl: string, { batch, urlOf }: LogBatch): ParquetFile[] {
  try {
    return actionsIn(batch, "sidecar").map(({ path, sizeInBytes }) => ({
      url: resolvePath(`${logUrl(tableUrl)}_sidecars/`, text(path, "sidecar.path")),
      size: integer(sizeInBytes, "sidecar.sizeInBytes"),
    }));
  } catch (error) {
    throw asLogError(error, urlOf(0));
  }
}

/** The sidecar files that a checkpoint refers to. */
export async function sidecarsOf(
  engine: Engine,
  tableUrl: string,
  checkpoint: Checkpoint,
  { signal }: AbortOptions = {},
): Promise<ParquetFile[]> {
  const sidecars: ParquetFile[] = [];
  for await (const rows of readParts({ engine, tableUrl, signal }, checkpoint, { schema: V2_ACTIONS })) {
    sidecars.push(...sidecarsIn(tableUrl, rows));
  }
  return sidecars;
}

/** What reading a checkpoint found, to compare with what was recorded of it. */
interface Tally {
  rows: number;
  adds: number;
  readonly sidecars: ParquetFile[];
  readonly descriptions: JsonObject[];
}

/** The file actions of a checkpoint and its sidecars, whatever its name. Ends by checking that none is missing. */
export async function* readCheckpointFiles(
  log: TableLog,
  checkpoint: Checkpoint,
  wanted: CheckpointRequest,
): AsyncGenerator<LogBatch> {
  const tally: Tally = { rows: 0, adds: 0, sidecars: [], descriptions: [] };
  const counted = ({ batch, urlOf }: LogBatch): LogBatch => {
    const adds = columnAt(batch, ["add", "path"])?.vector.validity;
    tally.rows += batch.length;
    tally.adds += adds ? countSelected(adds) : batch.length;
    return { batch: firstColumns(batch, wanted.schema.fields.length), urlOf };
  };
  const schema = types.struct([...wanted.schema.fields, ...V2_ACTIONS.fields]);
  for await (const rows of readParts(log, checkpoint, { ...wanted, schema })) {
    tally.sidecars.push(...sidecarsIn(log.tableUrl, rows));
    tally.descriptions.push(...actionsIn(rows.batch, "checkpointMetadata"));
    yield counted(rows);
  }
  for await (const rows of overlap(tally.sidecars, (file) => readParquet(log, file, wanted), LIMITS))
    yield counted(rows);
  checkTally(checkpoint, tally);
}

/** A batch's first columns. */
export function firstColumns({ schema, length, columns }: Batch, count: number): Batch {
  return { schema: types.struct(schema.fields.slice(0, count)), length, columns: columns.slice(0, count) };
}

function checkTally({ parts, hint, version }: Checkpoint, { rows, adds, descriptions }: Tally): void {
  const { url } = parts[0];
  const [description] = descriptions;
  if (!description && hasUuidName(parts[0])) throw corruptLog(url, "it has no checkpointMetadata action");
  if (description && description.version !== version)
    throw corruptLog(url, `it is a checkpoint of version ${description.version}`);
  const tagged = isJsonObject(description?.tags) ? Number(description.tags.numOfAddFiles) : Number.NaN;
  const recordedAdds = Number.isNaN(tagged) ? hint?.numOfAddFiles : tagged;
  if (recordedAdds !== undefined) {
    if (adds < recordedAdds) throw corruptLog(url, `it holds ${adds} files where ${recordedAdds} were recorded`);
    return;
  }
  // Old versions of delta-rs recorded the size in bytes, and writers count the actions of V2 checkpoints differently.
  const bytes = parts.reduce((sum, part) => sum + part.size, 0);
  if (!description && hint?.size !== undefined && hint.size !== bytes && rows < hint.size)
    throw doubtfulCheckpoint(url);
}
