import type { AddFile } from "../actions/actions.js";
import type { Engine } from "../engine/engine.js";
import { FileColumns, numberReader, textReader } from "../log/file-columns.js";
import { columnAt, isValid, stringAt } from "../vectors/access.js";
import { takeBatch } from "../vectors/take.js";
import type { Batch, BytesVector } from "../vectors/vector.js";

function mapReader(batch: Batch, name: string): (row: number) => Record<string, string | null> | undefined {
  const map = columnAt(batch, ["add", name])?.vector;
  if (map?.layout !== "map") return () => undefined;
  const [keys, values] = [map.keys as BytesVector, map.values as BytesVector];
  return (row) => {
    if (!isValid(map, row)) return undefined;
    const entries: [string, string | null][] = [];
    for (let at = map.offsets[row]; at < map.offsets[row + 1]; at++) {
      entries.push([stringAt(keys, at), isValid(values, at) ? stringAt(values, at) : null]);
    }
    return Object.fromEntries(entries);
  };
}

/** The typed statistics of some rows as JSON text, by position in `rows`. */
async function printStatistics(
  engine: Engine,
  batch: Batch,
  rows: Int32Array,
): Promise<(at: number) => string | undefined> {
  const parsed = columnAt(batch, ["add", "stats_parsed"]);
  if (parsed?.vector.layout !== "struct" || parsed.field.type.kind !== "struct") return () => undefined;
  const statistics = { schema: parsed.field.type, length: batch.length, columns: parsed.vector.children };
  const texts = await engine.json.serialize(takeBatch(statistics, rows));
  return (at) => (isValid(parsed.vector, rows[at]) ? stringAt(texts, at) : undefined);
}

/** Some rows of a batch of adds as objects. What the batch has no column for is left out, or has its default. */
export async function addFilesAt(engine: Engine, batch: Batch, rows: Int32Array): Promise<AddFile[]> {
  const { paths, deletionVectorAt } = new FileColumns(batch, "add");
  const number = (name: string): ((row: number) => number | undefined) => numberReader(batch, ["add", name]);
  const [size, modificationTime, dataChange] = [number("size"), number("modificationTime"), number("dataChange")];
  const [baseRowId, rowCommitVersion] = [number("baseRowId"), number("defaultRowCommitVersion")];
  const [partitionValues, tags] = [mapReader(batch, "partitionValues"), mapReader(batch, "tags")];
  const [stats, provider] = [textReader(batch, ["add", "stats"]), textReader(batch, ["add", "clusteringProvider"])];
  const printed = await printStatistics(engine, batch, rows);
  return Array.from(rows, (row, at) => {
    const file: { -readonly [K in keyof AddFile]: AddFile[K] } = {
      kind: "add",
      path: stringAt(paths, row),
      partitionValues: partitionValues(row) ?? {},
      size: size(row) ?? 0,
      modificationTime: modificationTime(row) ?? 0,
      dataChange: dataChange(row) !== 0,
    };
    setIfDefined(file, "stats", stats(row) ?? printed(at));
    setIfDefined(file, "tags", tags(row));
    setIfDefined(file, "deletionVector", deletionVectorAt(row));
    setIfDefined(file, "baseRowId", baseRowId(row));
    setIfDefined(file, "defaultRowCommitVersion", rowCommitVersion(row));
    setIfDefined(file, "clusteringProvider", provider(row));
    return file;
  });
}

/** Sets a property unless the value is `undefined`, so that an object equals its own JSON. */
export function setIfDefined<T, K extends keyof T>(target: T, key: K, value: T[K] | undefined): void {
  if (value !== undefined) target[key] = value;
}
