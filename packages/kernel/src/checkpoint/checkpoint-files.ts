import type { Action } from "../actions/actions.js";
import { DOMAIN_METADATA_TYPE, METADATA_TYPE, PROTOCOL_TYPE, structOf, TXN_TYPE } from "../actions/schemas.js";
import { encodeActions, serializeAction } from "../actions/serialize.js";
import type { FileInfo } from "../engine/file-system.js";
import type { ParquetWriter } from "../engine/parquet-handler.js";
import type { OperationOptions } from "../engine/progress.js";
import { logUrl, padVersion } from "../log/names.js";
import { tableProperties } from "../properties/table-properties.js";
import { type StructType, types } from "../schema/types.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { concatBytes, encodeUtf8 } from "../text/utf8.js";
import { nullVector, vectorOf } from "../vectors/create.js";
import type { Batch, BytesVector } from "../vectors/vector.js";
import type { FileRows } from "./file-rows.js";

const TABLE_ACTIONS = structOf({
  protocol: PROTOCOL_TYPE,
  metaData: METADATA_TYPE,
  txn: TXN_TYPE,
  domainMetadata: DOMAIN_METADATA_TYPE,
});

/** A sidecar is closed once it has this many actions, so that readers can share a large table's among them. */
const ACTIONS_PER_SIDECAR = 250_000;

/** A checkpoint's own file, and the sidecars that it refers to. */
export interface CheckpointFiles {
  readonly main: FileInfo;
  readonly sidecars: readonly FileInfo[];
}

/** Writes every action into one Parquet file. */
export async function writeClassic(
  snapshot: Snapshot,
  actions: readonly Action[],
  rows: FileRows,
  options: OperationOptions,
): Promise<CheckpointFiles> {
  const schema = types.struct([...TABLE_ACTIONS.fields, ...rows.schema.fields]);
  const lines = vectorOf(
    types.string,
    actions.map((action) => serializeAction(action).trimEnd()),
  );
  const head = await snapshot.engine.json.parse(lines as BytesVector, TABLE_ACTIONS);
  const writer = createWriter(snapshot, `${padVersion(snapshot.version)}.checkpoint.parquet`, schema, options);
  try {
    await writer.write(padded(head, schema));
    for await (const batch of rows.batches(options)) {
      await writer.write(padded(batch, schema));
      options.onProgress?.({ phase: "checkpointing", files: rows.totals.numFiles });
    }
    return { main: await writer.close(), sidecars: [] };
  } catch (error) {
    await writer.abort();
    throw error;
  }
}

/** Writes the file actions into sidecars, and then the JSON file that makes them a checkpoint. */
export async function writeV2(
  snapshot: Snapshot,
  actions: readonly Action[],
  rows: FileRows,
  options: OperationOptions,
): Promise<CheckpointFiles> {
  const { engine, url, version } = snapshot;
  const sidecars = await writeSidecars(snapshot, rows, options);
  const tags = {
    sidecarNumActions: String(rows.totals.rows),
    sidecarSizeInBytes: String(sidecars.reduce((sum, { size }) => sum + size, 0)),
    numOfAddFiles: String(rows.totals.numFiles),
  };
  const lines = [
    { checkpointMetadata: { version, tags } },
    ...sidecars.map((file) => ({ sidecar: referenceTo(file) })),
  ];
  const content = concatBytes([
    encodeUtf8(lines.map((line) => `${JSON.stringify(line)}\n`).join("")),
    encodeActions(actions),
  ]);
  const name = `${padVersion(version)}.checkpoint.${engine.environment.uuid()}.json`;
  return { main: await engine.fileSystem.write(logUrl(url) + name, content, { signal: options.signal }), sidecars };
}

/** How the log refers to one of its own files. */
export function referenceTo({ url, size, modificationTime }: FileInfo): object {
  return {
    path: url.slice(url.lastIndexOf("/") + 1),
    sizeInBytes: size,
    modificationTime: Math.floor(modificationTime),
  };
}

async function writeSidecars(snapshot: Snapshot, rows: FileRows, options: OperationOptions): Promise<FileInfo[]> {
  const { fileSystem, environment } = snapshot.engine;
  const sidecars: FileInfo[] = [];
  let writer: ParquetWriter | undefined;
  let count = 0;
  try {
    for await (const batch of rows.batches(options)) {
      writer ??= createWriter(snapshot, `_sidecars/${environment.uuid()}.parquet`, rows.schema, options);
      await writer.write(batch);
      options.onProgress?.({ phase: "checkpointing", files: rows.totals.numFiles });
      count += batch.length;
      if (count < ACTIONS_PER_SIDECAR) continue;
      sidecars.push(await writer.close());
      [writer, count] = [undefined, 0];
    }
    return writer ? [...sidecars, await writer.close()] : sidecars;
  } catch (error) {
    await writer?.abort();
    // Log expiry removes any that stay.
    await Promise.allSettled([fileSystem.delete(sidecars.map(({ url }) => url))]);
    throw error;
  }
}

function createWriter(
  snapshot: Snapshot,
  name: string,
  schema: StructType,
  { signal }: OperationOptions,
): ParquetWriter {
  const { compression } = tableProperties(snapshot.metadata, snapshot.protocol);
  return snapshot.engine.parquet.createWriter(logUrl(snapshot.url) + name, { schema, compression, signal });
}

/** `batch` with nulls for the other actions of `schema`. */
function padded(batch: Batch, schema: StructType): Batch {
  const columns = schema.fields.map(({ name, type }) => {
    const index = batch.schema.fields.findIndex((field) => field.name === name);
    return batch.columns[index] ?? nullVector(type, batch.length);
  });
  return { schema, length: batch.length, columns };
}
